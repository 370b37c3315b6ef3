//go:build !js

package e2e

import (
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"github.com/snug/snug/internal/pdftest"
)

// stopwatch notes, in the page's own time, the frame in which an answer first
// shows, when the app computes, and how long each keystroke takes to change the
// answer. It also keeps hold of the wasm's memory.
const stopwatch = `
	window.timing = {keys: []};
	const torque = () => document.querySelector("#torque");
	(function frame() {
		if (!/\d/.test(torque()?.textContent) || !torque().checkVisibility({visibilityProperty: true})) requestAnimationFrame(frame);
		else setTimeout(() => { timing.answer = performance.now(); });
	})();
	let pressed, before;
	addEventListener("keydown", (e) => { pressed = e.timeStamp; before = torque()?.textContent; }, true);
	new MutationObserver(() => {
		if (document.documentElement?.hasAttribute("data-ready")) timing.ready ??= performance.now();
		if (pressed && torque()?.textContent !== before) { timing.keys.push(performance.now() - pressed); pressed = 0; }
	}).observe(document, {subtree: true, attributes: true, childList: true, characterData: true});
	const instantiate = WebAssembly.instantiate;
	WebAssembly.instantiate = async (...args) => {
		const instance = await instantiate(...args);
		timing.loaded = performance.now();
		window.memory = instance.exports?.mem;
		return instance;
	};`

func floorSite(b *testing.B) *pages {
	dir := b.TempDir()
	build := exec.Command("go", "build", "-trimpath", "-ldflags=-s -w", "-o", filepath.Join(dir, "web/app.wasm"), "../floor")
	build.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	for _, command := range []*exec.Cmd{build, exec.Command("go", "run", "../floor", dir), exec.Command("touch", filepath.Join(dir, "web/icon.png"))} {
		if out, err := command.CombinedOutput(); err != nil {
			b.Fatalf("%v: %s", err, out)
		}
	}
	return gzipped(b, dir, "/")
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

// contender is a site under measurement. Its times are in milliseconds.
type contender struct {
	site                          *pages
	base, url, line               string
	startBytes, bytes             float64
	firstAnswers                  []float64
	firstReady                    float64
	againAnswer, againReady, keys []float64
	againLoaded, fullSpeed        []float64
}

func slowTab(browser *phone, url string, slowdown float64) *phone {
	p := browser.anotherTab()
	p.beforeLoad(stopwatch)
	call(p, emulation.SetCPUThrottlingRate, emulation.SetCPUThrottlingRateParams{Rate: slowdown})
	p.do(chromedp.Navigate(url))
	// One long wait, as polling would take the slowed page's time.
	p.run(`new Promise(done => { const t = setInterval(() => timing.ready && done(clearInterval(t)), 250); })`)
	return p
}

// newOrigin serves the site at an address that the browser has not seen.
func (c *contender) newOrigin(b *testing.B) string {
	h := newHost(b)
	h.misbehave(func(w http.ResponseWriter, r *http.Request) bool {
		c.site.ServeHTTP(w, r)
		return true
	})
	return "http://" + h.addr + c.base
}

// glance is a first visit that ends once an answer is on screen.
func (c *contender) glance(browser *phone, url string) {
	p := browser.anotherTab()
	p.beforeLoad(stopwatch)
	call(p, emulation.SetCPUThrottlingRate, emulation.SetCPUThrottlingRateParams{Rate: 4})
	p.do(chromedp.Navigate(url))
	p.until("timing.answer")
	c.firstAnswers = append(c.firstAnswers, eval[float64](p, "timing.answer"))
	p.close()
	time.Sleep(time.Second)
}

func (c *contender) firstVisit(browser *phone) {
	p := slowTab(browser, c.url, 4)
	defer p.close()
	c.firstReady = eval[float64](p, "timing.ready")
	c.startBytes = eval[float64](p, `performance.getEntries().filter(e => e.responseEnd <= timing.ready).reduce((sum, e) => sum + (e.encodedBodySize ?? 0), 0)`)
	p.run(`navigator.serviceWorker.ready`)
	for last := -1.0; c.bytes != last; time.Sleep(2 * time.Second) {
		last, c.bytes = c.bytes, c.site.bytesSent()
	}
	p.put("#ask", c.line)
	time.Sleep(time.Second)
}

func (c *contender) reopen(browser *phone) {
	quick := slowTab(browser, c.url, 1)
	c.fullSpeed = append(c.fullSpeed, eval[float64](quick, "timing.ready"))
	quick.close()
	time.Sleep(time.Second)

	p := slowTab(browser, c.url, 4)
	defer p.close()
	p.until("timing.answer")
	c.againAnswer, c.againReady = append(c.againAnswer, eval[float64](p, "timing.answer")), append(c.againReady, eval[float64](p, "timing.ready"))
	c.againLoaded = append(c.againLoaded, eval[float64](p, "timing.loaded ?? 0"))
	time.Sleep(time.Second)
	p.put("#ask", c.line)
	p.run(`{ const ask = document.querySelector("#ask"); ask.focus(); ask.setSelectionRange(1, 1); }`)
	for i := range 12 {
		time.Sleep(150 * time.Millisecond)
		p.do(chromedp.KeyEvent([]string{"5", "\b"}[i%2]))
	}
	time.Sleep(200 * time.Millisecond)
	c.keys = append(c.keys, eval[[]float64](p, "timing.keys")...)
}

// BenchmarkPhone measures Snug and the floor in turn, in one run of the browser.
// docs/speed.md gives the method.
func BenchmarkPhone(b *testing.B) {
	floor, snug := &contender{site: floorSite(b), base: "/", line: "4"}, &contender{site: exportedSite(b), base: base, line: "4 kN M12 10.9 zinc"}
	browser := newPhone(b)
	for _, c := range []*contender{floor, snug} {
		c.url = c.newOrigin(b)
		c.firstVisit(browser)
	}
	for range 5 {
		snug.glance(browser, snug.newOrigin(b))
	}
	for range 15 {
		floor.reopen(browser)
		snug.reopen(browser)
	}
	fmt.Printf("\n%-42s %9s %9s %6s %7s\n", "Measure", "Snug", "Floor", "Ratio", "At most")
	row := func(name string, ours, theirs, limit float64) {
		fmt.Printf("%-42s %9.0f %9.0f %6.2f %7.2f %s\n", name, ours, theirs, ours/theirs, limit, map[bool]string{false: "MISSED"}[ours <= limit*theirs])
	}
	row("Bytes until the calculator computes", snug.startBytes, floor.bytes, startBudget)
	row("Bytes of the whole offline copy", snug.bytes, floor.bytes, wholeBudget)
	row("First visit: an answer on screen, ms", median(snug.firstAnswers), floor.firstReady, 0.12)
	row("Reopened: computing, ms", median(snug.againReady), median(floor.againReady), 1.3)
	row("Keystroke to answer, ms", median(snug.keys), median(floor.keys), 2)
	fmt.Printf("First visit: Snug computes after %.0f ms\n", snug.firstReady)
	fmt.Printf("Reopened: the last answer shows after %.0f ms, and the wasm is loaded after %.0f\n", median(snug.againAnswer), median(snug.againLoaded))
	fmt.Printf("Reopened at full speed: Snug computes after %.0f ms, and the floor after %.0f\n", median(snug.fullSpeed), median(floor.fullSpeed))
}

// changes returns how many milliseconds pass from an action until a condition holds.
func changes(p *phone, action, condition string) float64 {
	return eval[float64](p, `new Promise(done => {
		const start = performance.now(), watch = new MutationObserver(() => (`+condition+`) && done(performance.now() - start, watch.disconnect()));
		watch.observe(document, {subtree: true, childList: true, characterData: true});
		`+action+`;
	})`)
}

func BenchmarkMemory(b *testing.B) {
	p := slowTab(newPhone(b), newHost(b).url(""), 1)
	fmt.Print("\nWasm memory in MB, at most 64, after each 500 edits:")
	for range 4 {
		fmt.Printf(" %.1f", eval[float64](p, `(async () => {
			const ask = document.querySelector("#ask");
			for (let i = 0; i < 500; i++) {
				ask.value = ["M12 zinc ", "1/2-13 grade 8 ", "M16 frob "][i % 3] + (20 + i / 10) + " kN";
				ask.dispatchEvent(new Event("input", {bubbles: true}));
				await new Promise(done => setTimeout(done, 14));
			}
			return memory.buffer.byteLength / 2 ** 20;
		})()`))
	}
	fmt.Println()
}

func BenchmarkPDF(b *testing.B) {
	const joints = 500
	h, p := phoneWith(b, signedJob(b, joints))
	p.open(h.url("#jobs/job/report"))
	p.offlineIs("ready")
	p.until(query("#pdf"))
	p.run(`window.steps = new Set(); new MutationObserver(() => steps.add(document.querySelector("#pdf-progress")?.textContent))
		.observe(document, {subtree: true, childList: true, characterData: true})`)
	began := time.Now()
	file := p.download("#pdf")
	took := time.Since(began)
	fmt.Printf("\nThe PDF of %d signed joints, in at most 10 s: %.1f s, %d pages, %d steps of progress\n",
		joints, took.Seconds(), len(pdftest.Pages(b, []byte(readText(b, file)))), eval[int](p, "steps.size"))
}

// signedJob repeats the signed flange of the shift, with no photo, under many tags.
func signedJob(b *testing.B, joints int) stored {
	all := stored{Entries: map[string]string{}}
	var record string
	for row := range strings.Lines(readText(b, shiftFile)) {
		if strings.Contains(row, `"signed"`) {
			record = regexp.MustCompile(`"photos":\[.*?\],`).ReplaceAllString(strings.TrimRight(row, ",\n"), "")
		}
	}
	var list []string
	for i := range joints {
		id := fmt.Sprint("j", i)
		list = append(list, fmt.Sprintf(`{"id":%q,"job":"job","tag":"FL-%d","line":"NPS 6 class 300 B7 moly"}`, id, i))
		all.Entries[id] = strings.NewReplacer(`"id":"signed"`, `"id":"`+id+`"`, `"joint":"fl-200"`, `"joint":"`+id+`"`).Replace(record)
	}
	all.Entries["list"] = `{"version":1,"id":"list","at":"2026-01-01T00:00:00Z","job":{"id":"job","name":"Large"},"joints":[` +
		strings.Join(list, ",") + `]}`
	return all
}

func BenchmarkJob(b *testing.B) {
	h, p := start(b, "#jobs/import")
	var list strings.Builder
	list.WriteString("Tag,Description,Size,Grade,Surface\n")
	for i := range 5000 {
		fmt.Fprintf(&list, "P-%04d,Pump foot %d,M%d,%s,zinc\n", i, i%40, 8+i%9*2, []string{"8.8", "10.9"}[i%2])
	}
	p.choose("#list-file", writeFile(b, "list.csv", list.String()))
	p.until(query("#import-progress"))
	p.tap("#import-save")
	p.until(query("#joint-0"))

	var first, unread, again, search []float64
	for range 5 {
		open := func() float64 {
			return changes(p, query("#tab-Jobs")+".click()", query("#job-0")) + changes(p, query("#job-0")+".click()", query("#joint-0"))
		}
		p.visit(h.url("icon.svg"))
		p.run(`localStorage.clear()`) // so that it does not know to read ahead
		p.open(h.url(""))
		time.Sleep(time.Second)
		unread = append(unread, open())
		p.open(h.url(""))
		time.Sleep(time.Second)
		first = append(first, open())
		again = append(again, open())
		search = append(search, changes(p, `const e = `+query("#search")+`; e.value = "foot p-4999"; e.dispatchEvent(new Event("input", {bubbles: true}))`, "!"+query("#joint-1")))
	}
	fmt.Printf("\nA job of 5,000 joints, in at most 200 ms: first opened after a start %.0f (not read ahead, %.0f), opened again %.0f, searched %.0f\n",
		median(first), median(unread), median(again), median(search))
}
