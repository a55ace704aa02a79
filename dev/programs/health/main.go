// Command health prints what Argo CD and kstatus make of the object on standard input, as JSON.
// Its argument is the Lua of a health check, which it runs in Argo CD's interpreter with no more libraries than there.
package main

import (
	"encoding/json"
	"io"
	"log"
	"os"

	"github.com/fluxcd/cli-utils/pkg/kstatus/status"
	lua "github.com/yuin/gopher-lua"
	"k8s.io/apimachinery/pkg/apis/meta/v1/unstructured"
)

func main() {
	input, err := io.ReadAll(os.Stdin)
	check(err)
	var object unstructured.Unstructured
	check(object.UnmarshalJSON(input))

	result, err := status.Compute(&object)
	check(err)

	state := lua.NewState(lua.Options{SkipOpenLibs: true})
	lua.OpenBase(state)
	state.SetGlobal("obj", toLua(state, object.Object))
	check(state.DoString(os.Args[1]))
	health := state.CheckTable(-1)

	check(json.NewEncoder(os.Stdout).Encode(map[string]string{
		"kstatus": result.Status.String(),
		"argo":    health.RawGetString("status").String(),
		"message": health.RawGetString("message").String(),
	}))
}

func toLua(state *lua.LState, value any) lua.LValue {
	table := state.NewTable()
	switch value := value.(type) {
	case bool:
		return lua.LBool(value)
	case int64:
		return lua.LNumber(value)
	case float64:
		return lua.LNumber(value)
	case string:
		return lua.LString(value)
	case []any:
		for _, item := range value {
			table.Append(toLua(state, item))
		}
	case map[string]any:
		for key, item := range value {
			table.RawSetString(key, toLua(state, item))
		}
	default:
		return lua.LNil
	}
	return table
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
