// Floor is the smallest go-app page: one input and one answer. "make bench"
// measures Snug against it.
package main

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

type page struct {
	app.Compo
	force string
}

func (p *page) OnMount(app.Context) {
	app.Window().Get("document").Get("documentElement").Call("setAttribute", "data-ready", "")
}

func (p *page) Render() app.UI {
	kilonewtons, _ := strconv.ParseFloat(p.force, 64)
	return app.Div().Body(
		app.Input().ID("ask").Value(p.force).OnInput(p.ValueTo(&p.force)),
		app.P().ID("torque").Text(strconv.FormatFloat(0.15*12*kilonewtons, 'f', 1, 64)+" N·m"))
}

func main() {
	app.Route("/", func() app.Composer { return &page{force: "40"} })
	app.RunWhenOnBrowser()
	serve()
}
