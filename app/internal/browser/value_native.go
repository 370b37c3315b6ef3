//go:build !(js && wasm)

package browser

// value stands in for a JavaScript value where there is no browser: when the
// page is prerendered, and in native tests. Everything is missing, as it is in a
// browser that lacks a feature.
type value struct{ err error }

func global() value { return value{errUnsupported} }

func (v value) get(string) value          { return v }
func (v value) set(string, any)           {}
func (v value) call(string, ...any) value { return v }
func (v value) construct(...any) value    { return v }
func (v value) text() string              { return "" }
func (v value) number() float64           { return 0 }
func (v value) truthy() bool              { return false }
func (v value) bytes() ([]byte, error)    { return nil, v.err }

func callback(func(value)) (value, func()) { return global(), func() {} }

func bytesToJS([]byte) value { return global() }
