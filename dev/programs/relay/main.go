// A test function on OpenFunction's Go framework. docs/local-cluster.md says what it does.
package main

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"log"
	"net"
	"os"
	"strconv"
	"time"

	ofctx "github.com/OpenFunction/functions-framework-go/context"
	"github.com/OpenFunction/functions-framework-go/framework"
	dapr "github.com/dapr/go-sdk/client"
)

type record struct {
	ID       any     `json:"id"`
	Pod      string  `json:"pod"`
	Label    string  `json:"label"`
	Greeting *string `json:"greeting"`
}

// What the framework keeps to itself, or does not read: it has no state stores.
var (
	declared struct {
		Runtime ofctx.Runtime
		Outputs map[string]any
		States  map[string]struct{ ComponentName string }
	}
	client dapr.Client
)

func main() {
	check(json.Unmarshal([]byte(os.Getenv("FUNC_CONTEXT")), &declared))
	if len(declared.States) > 0 {
		client = connect()
	}
	functions, err := framework.NewFramework()
	check(err)
	check(functions.Register(context.Background(), handle))
	check(functions.Start(context.Background()))
}

// Waits for Dapr as long as the framework does.
func connect() dapr.Client {
	address := net.JoinHostPort(cmp.Or(os.Getenv("DAPR_HOST"), "127.0.0.1"), cmp.Or(os.Getenv("DAPR_GRPC_PORT"), "50001"))
	for attempt := 1; ; attempt++ {
		connected, err := dapr.NewClientWithAddress(address)
		if err == nil || attempt == 120 {
			check(err)
			return connected
		}
		time.Sleep(500 * time.Millisecond)
	}
}

func handle(function ofctx.Context, data []byte) (ofctx.Out, error) {
	result, err := relay(function, data)
	if err == nil {
		log.Printf("relayed %s", result)
		return function.ReturnOnSuccess().WithData(result), nil
	}
	log.Printf("failed: %v", err)
	if declared.Runtime == ofctx.Async {
		// The framework would acknowledge this event: it answers each with the outcome of the one before.
		os.Exit(1)
	}
	return function.ReturnOnInternalError(), err
}

func relay(function ofctx.Context, data []byte) ([]byte, error) {
	delay, _ := strconv.Atoi(os.Getenv("DELAY_MS"))
	time.Sleep(time.Duration(delay) * time.Millisecond)

	done := record{ID: idOf(data), Pod: os.Getenv("POD_NAME"), Label: os.Getenv("LABEL")}
	for _, store := range declared.States {
		item, err := client.GetState(context.Background(), store.ComponentName, "greeting", nil)
		if err != nil {
			return nil, err
		}
		done.Greeting = textOf(item.Value)
		key := fmt.Sprint("done-", done.ID)
		if err := client.SaveState(context.Background(), store.ComponentName, key, done.json(), nil); err != nil {
			return nil, err
		}
	}
	for name := range declared.Outputs {
		if _, err := function.Send(name, done.json()); err != nil {
			return nil, err
		}
	}
	return done.json(), nil
}

func idOf(data []byte) any {
	var event struct{ ID any }
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	if decoder.Decode(&event) != nil || event.ID == nil {
		return "tick"
	}
	return event.ID
}

// A stored value is a JSON string or plain text.
func textOf(value []byte) *string {
	if len(value) == 0 {
		return nil
	}
	var text string
	if json.Unmarshal(value, &text) != nil {
		text = string(value)
	}
	return &text
}

func (r record) json() []byte {
	encoded, err := json.Marshal(r)
	check(err)
	return encoded
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
