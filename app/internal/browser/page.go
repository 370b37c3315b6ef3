package browser

import "strings"

// SetValue makes a field show a value. It leaves alone a field that already does,
// and so its caret and its keyboard's half-composed word. It also leaves one with
// an edit that the app has yet to take: go-app may render first.
func SetValue(id, text string) {
	if field := element(id); field.get("value").text() != text && !field.get("editWaits").truthy() {
		field.set("value", text)
	}
}

// EditTaken says that the app has seen the last edit of a field.
func EditTaken(id string) { element(id).set("editWaits", false) }

// Focus moves the focus to an element, and brings it into view.
func Focus(id string) {
	e := element(id)
	e.call("focus", object{"preventScroll": true})
	e.call("scrollIntoView", object{"block": "nearest"})
}

// Blur takes the focus from a field, which puts away a phone's keyboard.
func Blur(id string) { element(id).call("blur") }

// ScrollToTop shows the top of the page.
func ScrollToTop() { global().call("scrollTo", 0, 0) }

// SetTheme sets "light" or "dark", or with "" follows the system.
func SetTheme(theme string) { boot().call("setTheme", theme) }

// StyleSheet returns the page's own styles.
func StyleSheet() string { return document().call("querySelector", "style").get("textContent").text() }

// Print opens the print dialog.
func Print() { global().call("print") }

// Fragment returns the part of the address after the #.
func Fragment() string { return strings.TrimPrefix(global().get("location").get("hash").text(), "#") }

// Query returns a parameter of the address, and whether it is there.
func Query(name string) (string, bool) {
	params := global().get("URLSearchParams").construct(global().get("location").get("search"))
	return params.call("get", name).text(), params.call("has", name).truthy()
}

// Address returns the app's own address, with no query or fragment.
func Address() string {
	location := global().get("location")
	return location.get("origin").text() + strings.TrimSuffix(location.get("pathname").text(), "index.html")
}

// Paths returns the paths that the page can have: the one that it was opened at, and the app's own.
func Paths() []string {
	path := global().get("location").get("pathname").text()
	return []string{path, strings.TrimSuffix(path, "index.html")}
}

func withFragment(fragment string) string { return strings.TrimSuffix(Address()+"#"+fragment, "#") }

// Push adds a screen to the history. Like [Replace], it drops the query.
func Push(fragment string) {
	global().get("history").call("pushState", object{"from": Fragment()}, "", withFragment(fragment))
}

// Replace changes the current entry of the history.
func Replace(fragment string) {
	history := global().get("history")
	history.call("replaceState", history.get("state"), "", withFragment(fragment))
}

// CameFrom returns the screen that [Back] would show, if that is one of the app's.
func CameFrom() (string, bool) {
	state := global().get("history").get("state")
	return state.get("from").text(), state.truthy()
}

// Back goes one step back in the history.
func Back() { global().get("history").call("back") }

// OnBack calls f whenever the history moves.
func OnBack(f func()) { global().on("popstate", func(value) { f() }) }

// Early is something that the user did to the prerendered page.
type Early struct{ Control, Value string }

// TakeEarly returns, in order, what the user did before the app could answer.
func TakeEarly() []Early {
	var all []Early
	for queue := boot().get("early"); queue.get("length").number() > 0; {
		e := queue.call("shift")
		all = append(all, Early{e.get("control").text(), e.get("value").text()})
	}
	return all
}

// Started tells the page that the app is on screen and computes.
func Started() { boot().call("started") }

// Rendered tells the page that a screen with this title has changed.
func Rendered(title string) { boot().call("rendered", title) }

// AskBeforeLeaving has the browser ask before the page is closed or reloaded, whenever that would lose work.
func AskBeforeLeaving(wouldLoseWork func() bool) {
	global().on("beforeunload", func(event value) {
		if wouldLoseWork() {
			event.call("preventDefault")
			event.set("returnValue", true)
		}
	})
}

func wideWindow() value { return global().call("matchMedia", "(min-width: 70rem)") }

// IsWide reports whether the window has room for the working beside the answer. The styles know the same width.
func IsWide() bool { return wideWindow().get("matches").truthy() }

// OnWidth calls f whenever [IsWide] changes.
func OnWidth(f func()) { wideWindow().on("change", func(value) { f() }) }
