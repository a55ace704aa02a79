// Command echo is a test function. It answers every request with a JSON description of that request
// and of its own process. The query parameters sleep (milliseconds) and status shape the answer.
// The variable LISTEN_AFTER, such as 15s, makes it slow to start. It logs each CloudEvent as a line of JSON.
package main

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/url"
	"os"
	"os/signal"
	"strconv"
	"strings"
	"sync/atomic"
	"syscall"
	"time"
)

const (
	maxEchoedBody  = 1 << 20
	maxSleepMillis = 3_600_000
)

type answer struct {
	Method     string              `json:"method"`
	Path       string              `json:"path"`
	Query      string              `json:"query"`
	Host       string              `json:"host"`
	Headers    map[string][]string `json:"headers"`
	Body       string              `json:"body"`
	BodyLength int64               `json:"bodyLength"`
	BodySha256 string              `json:"bodySha256"`
	Env        map[string]string   `json:"env"`
	Pod        string              `json:"pod"`
	UID        int                 `json:"uid"`
	Calls      int64               `json:"calls"`
	Concurrent int64               `json:"concurrent"`
}

var calls, concurrent atomic.Int64

func main() {
	stopping, stop := signal.NotifyContext(context.Background(), syscall.SIGTERM, os.Interrupt)
	defer stop()

	// No ServeMux, which would clean paths and redirect.
	server := &http.Server{
		Addr:                         ":" + cmp.Or(os.Getenv("PORT"), "8080"),
		Handler:                      http.HandlerFunc(echo),
		DisableGeneralOptionsHandler: true,
	}
	go func() {
		delay, _ := time.ParseDuration(os.Getenv("LISTEN_AFTER"))
		time.Sleep(delay)
		if err := server.ListenAndServe(); err != http.ErrServerClosed {
			log.Fatal(err)
		}
	}()

	<-stopping.Done()
	if err := server.Shutdown(context.Background()); err != nil {
		log.Fatal(err)
	}
}

func echo(w http.ResponseWriter, r *http.Request) {
	query := r.URL.Query()
	sleep, err := number(query, "sleep", 0, 0, maxSleepMillis)
	if err != nil {
		http.Error(w, err.Error(), http.StatusBadRequest)
		return
	}
	status, err := number(query, "status", http.StatusOK, 200, 599)
	if err != nil {
		http.Error(w, err.Error(), http.StatusBadRequest)
		return
	}
	description, err := describe(r)
	if err != nil {
		http.Error(w, err.Error(), http.StatusBadRequest)
		return
	}

	logEvent(r, description)
	description.Calls, description.Concurrent = calls.Add(1), concurrent.Add(1)

	select {
	case <-time.After(time.Duration(sleep) * time.Millisecond):
	case <-r.Context().Done():
	}
	concurrent.Add(-1) // Before the answer, which lets the next request in.

	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	_ = encoder.Encode(description) // Fails if the caller has left, or if the status allows no body.
}

func logEvent(r *http.Request, call answer) {
	if r.Header.Get("Ce-Id") == "" {
		return
	}
	line := map[string]string{"path": call.Path, "body": call.Body}
	for _, name := range []string{"id", "type", "time"} {
		line[name] = r.Header.Get("Ce-" + name)
	}
	_ = json.NewEncoder(os.Stdout).Encode(line)
}

func number(query url.Values, name string, fallback, least, most int) (int, error) {
	if !query.Has(name) {
		return fallback, nil
	}
	value, err := strconv.Atoi(query.Get(name))
	if err != nil || value < least || value > most {
		return 0, fmt.Errorf("%s must be a number from %d to %d", name, least, most)
	}
	return value, nil
}

func describe(r *http.Request) (answer, error) {
	var start bytes.Buffer
	hash := sha256.New()
	body := io.TeeReader(r.Body, hash)
	echoed, err := io.Copy(&start, io.LimitReader(body, maxEchoedBody))
	if err != nil {
		return answer{}, err
	}
	rest, err := io.Copy(io.Discard, body)
	if err != nil {
		return answer{}, err
	}

	headers := map[string][]string{}
	for name, values := range r.Header {
		headers[strings.ToLower(name)] = values
	}
	if len(r.TransferEncoding) > 0 { // The server takes this one out of the headers.
		headers["transfer-encoding"] = r.TransferEncoding
	}
	env := map[string]string{}
	for _, entry := range os.Environ() {
		name, value, _ := strings.Cut(entry, "=")
		env[name] = value
	}
	path, query, _ := strings.Cut(r.RequestURI, "?")
	pod, _ := os.Hostname()

	return answer{
		Method:     r.Method,
		Path:       path,
		Query:      query,
		Host:       r.Host,
		Headers:    headers,
		Body:       start.String(),
		BodyLength: echoed + rest,
		BodySha256: hex.EncodeToString(hash.Sum(nil)),
		Env:        env,
		Pod:        cmp.Or(os.Getenv("POD_NAME"), pod),
		UID:        os.Getuid(),
	}, nil
}
