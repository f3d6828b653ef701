package bridge

import (
	"encoding/json"
	"syscall/js"
)

// Serve tells the page that the program is ready, and then answers its requests, one at a time, for ever.
func Serve(handle Handler) {
	requests := make(chan js.Value, 1) // the page waits for each reply
	js.Global().Set("onmessage", js.FuncOf(func(_ js.Value, event []js.Value) any {
		requests <- event[0].Get("data")
		return nil
	}))
	post("result", "null")
	for message := range requests {
		shown := -1.0
		result, err := handle(decode(message), func(fraction float64) {
			if fraction >= shown+0.002 {
				shown = fraction
				post("progress", fraction)
			}
		})
		var text []byte
		if err == nil {
			text, err = json.Marshal(result)
		}
		if err != nil {
			post("refusal", err.Error())
		} else {
			post("result", string(text))
		}
	}
}

func post(key string, value any) { js.Global().Call("postMessage", map[string]any{key: value}) }

func decode(message js.Value) Request {
	text := func(key string) string {
		if value := message.Get(key); value.Truthy() {
			return value.String()
		}
		return ""
	}
	r := Request{Job: text("job"), Text: text("text"), As: text("as")}
	for i, files := 0, message.Get("files"); files.Truthy() && i < files.Length(); i++ {
		content := files.Index(i).Get("bytes")
		f := File{Path: files.Index(i).Get("path").String(), Bytes: make([]byte, content.Length())}
		js.CopyBytesToGo(f.Bytes, content)
		r.Files = append(r.Files, f)
	}
	return r
}
