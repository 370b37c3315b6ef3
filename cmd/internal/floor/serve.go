//go:build !js

package main

import (
	"log"
	"os"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

// serve writes go-app's stock static site into the folder that is named, with
// the icon from that folder in place of the stock one on another host.
func serve() {
	const icon = "/web/icon.png"
	if err := app.GenerateStaticWebsite(os.Args[1], &app.Handler{Name: "Floor", Version: "1", Icon: app.Icon{Default: icon, Large: icon, SVG: icon}}); err != nil {
		log.Fatal(err)
	}
}
