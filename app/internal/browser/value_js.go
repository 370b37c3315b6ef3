//go:build js && wasm

package browser

import (
	"errors"

	"github.com/hack-pad/safejs"
)

// value is a JavaScript value, or the error that kept it from being had.
// An error carries through a chain of calls, so that only its end is checked.
type value struct {
	js  safejs.Value
	err error
}

func global() value { return value{js: safejs.Global()} }

func wrap(v safejs.Value, err error) value { return value{v, err} }

func unwrap(args []any) []any {
	for i, arg := range args {
		switch arg := arg.(type) {
		case value:
			args[i] = safejs.Unsafe(arg.js)
		case object:
			fields := make(map[string]any, len(arg))
			for name, field := range arg {
				fields[name] = unwrap([]any{field})[0]
			}
			args[i] = fields
		case []any:
			args[i] = unwrap(arg)
		}
	}
	return args
}

func (v value) usable() error {
	if v.err == nil && (v.js.IsUndefined() || v.js.IsNull()) {
		return errUnsupported
	}
	return v.err
}

// get reads a property. safejs cannot catch a getter that throws: use guarded
// for those.
func (v value) get(name string) value {
	if err := v.usable(); err != nil {
		return value{err: err}
	}
	return wrap(v.js.Get(name))
}

func (v value) set(name string, x any) {
	if v.usable() == nil {
		_ = v.js.Set(name, unwrap([]any{x})[0])
	}
}

func (v value) call(method string, args ...any) value {
	if err := v.usable(); err != nil {
		return value{err: err}
	}
	return wrap(v.js.Call(method, unwrap(args)...))
}

func (v value) construct(args ...any) value {
	if err := v.usable(); err != nil {
		return value{err: err}
	}
	return wrap(v.js.New(unwrap(args)...))
}

// text returns the value if it is a string, and "" otherwise.
func (v value) text() string {
	if v.err != nil || v.js.Type() != safejs.TypeString {
		return ""
	}
	s, _ := v.js.String()
	return s
}

func (v value) number() float64 {
	if v.err != nil || v.js.Type() != safejs.TypeNumber {
		return 0
	}
	n, _ := v.js.Float()
	return n
}

func (v value) truthy() bool {
	ok, err := v.js.Truthy()
	return v.err == nil && err == nil && ok
}

// callback wraps a function that must not block. Call release when done with it.
func callback(f func(arg value)) (fn value, release func()) {
	wrapped, err := safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		f(value{js: append(args, safejs.Undefined())[0]})
		return nil
	})
	if err != nil {
		return value{err: err}, func() {}
	}
	return value{js: wrapped.Value()}, wrapped.Release
}

func bytesToJS(data []byte) value {
	array := global().get("Uint8Array").construct(len(data))
	if array.err == nil {
		_, array.err = safejs.CopyBytesToJS(array.js, data)
	}
	return array
}

func (v value) bytes() ([]byte, error) {
	array := global().get("Uint8Array").construct(v)
	if err := errors.Join(v.err, array.err); err != nil {
		return nil, err
	}
	data := make([]byte, int(array.get("length").number()))
	_, err := safejs.CopyBytesToGo(data, array.js)
	return data, err
}
