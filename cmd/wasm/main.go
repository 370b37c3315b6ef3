// Wasm is the app's main in the browser. It is built for GOOS=js GOARCH=wasm.
//
// It never mentions go-app's Handler, which would link in an HTTP server.
package main

import "github.com/snug/snug/app"

func main() { app.Run() }
