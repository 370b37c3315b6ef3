package app

import (
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/snug/snug/app/internal/browser"
	"github.com/snug/snug/app/internal/session"
	"github.com/snug/snug/app/internal/ui"
)

// shell is the root component. It owns the screens, so that each keeps its state
// while another shows, and it passes every event to the kit.
type shell struct {
	app.Compo
	kit     ui.Kit
	session *session.Session
	screens map[session.Route]screen

	settle func() // has the render that is under way finished, once it is on screen
	shown  session.Route
	linked bool   // the address still holds the link that opened the app
	edited string // the control that last sent "input"
	hidden map[string]bool
}

// OnInit runs before go-app replaces the prerendered page. What the user did to
// that page is done again here, so that the first render already holds it.
func (s *shell) OnInit() {
	s.session, s.screens, s.hidden = session.New(Version), map[session.Route]screen{}, map[string]bool{}
	s.followLink()
	for _, early := range browser.TakeEarly() {
		s.Render()
		s.fire(early.Control, early.Value)
	}
	s.shown = s.session.Route
}

// OnMount runs with the first render on screen.
func (s *shell) OnMount(ctx app.Context) {
	s.session.Dispatch = func(f func()) { ctx.Dispatch(func(app.Context) { f() }) }
	s.settle = func() { ctx.Defer(s.afterRender) }
	browser.OnBack(func() { s.session.Dispatch(func() { s.session.Route = session.Route(browser.Fragment()) }) })
	browser.OnStatus(func() { s.session.Dispatch(func() { s.session.Status = browser.CurrentStatus() }) })
	browser.OnWidth(func() { s.session.Dispatch(func() {}) })
	s.kit.Settle()
	s.kit.Live = true
	browser.Started()
	// The next render changes little, so the browser paints this one first, and takes a key that is waiting.
	ctx.PreventUpdate()
	s.session.After(time.Second/20, func() {})
	if s.session.Prefs.ReadAhead {
		s.session.After(time.Second/2, func() { s.session.Book() })
	}
}

func (s *shell) afterRender(ctx app.Context) {
	if route := s.session.Route; route != s.shown {
		s.shown = route
		browser.ScrollToTop()
		browser.Focus("title")
	}
	s.kit.Settle()
	if s.session.Save() {
		ctx.Update()
	}
	browser.KeepAwake(s.session.Awake)
	browser.Rendered(s.tab().title)
}

// Render returns the whole page.
func (s *shell) Render() app.UI {
	s.kit.Begin()
	s.session.Awake = false
	if s.settle != nil {
		s.settle()
	}
	k := &s.kit
	s.screen().Update()
	main := ui.El("main", "", s.screen().View(k))
	return ui.Div("app", s.header(k), s.notices(k), main, s.toast(k), s.tabBar(k)).Attr("id", "app").
		On("click", s.onClick).On("input", s.onEdit).On("change", s.onEdit).On("keydown", s.onKey)
}

func (s *shell) fire(control, value string) bool {
	if s.linked {
		// From here on the line is the user's own, and a reload must not bring the link's back.
		s.linked = false
		browser.Replace(string(s.session.Route))
	}
	return s.kit.Fire(control, value)
}

func attribute(element app.Value, name string) string {
	if value := element.Call("getAttribute", name); value.Truthy() {
		return value.String()
	}
	return ""
}

func (s *shell) onClick(ctx app.Context, e app.Event) {
	button := e.Get("target").Call("closest", "button[data-on]")
	if !button.Truthy() || !s.fire(attribute(button, "data-on"), attribute(button, "data-value")) {
		ctx.PreventUpdate()
	}
}

// onEdit takes each edit once. A field sends "input", and may send "change" for
// the same edit; some ways of picking send only "change".
func (s *shell) onEdit(ctx app.Context, e app.Event) {
	field := e.Get("target")
	control, isChange := attribute(field, "data-on"), e.Get("type").String() == "change"
	browser.EditTaken(control)
	repeat := isChange &&
		(control == s.edited || field.Get("tagName").String() != "SELECT" && field.Get("type").String() != "file")
	s.edited = control
	if isChange {
		s.edited = ""
	}
	if repeat || !s.fire(control, field.Get("value").String()) {
		ctx.PreventUpdate()
	}
}

func (s *shell) onKey(ctx app.Context, e app.Event) {
	if e.Get("key").String() != "Enter" || !s.kit.Fire(attribute(e.Get("target"), "data-on")+":enter", "") {
		ctx.PreventUpdate()
	}
}
