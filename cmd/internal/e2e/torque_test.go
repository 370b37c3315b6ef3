//go:build !js

package e2e

import (
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

func TestAskBoxAndPickersFollowEachOther(t *testing.T) {
	_, p := start(t, "")
	p.torqueIs("66.0 N·m")
	p.until(`["#ask", "#torque", "#verdict", "#f-size", "#f-target"].every(s =>
		document.querySelector(s).getBoundingClientRect().bottom <= document.querySelector("nav").getBoundingClientRect().top)`)

	p.fill("#ask", "M12 zinc 40 kN")
	p.torqueIs("72.0 N·m")
	p.shows("#verdict", "Caution")
	p.valueIs("#f-target-force", "40")
	p.shows(`label[for="f-grade"]`, "assumed")

	p.put("#f-size", "M16x2")
	p.put("#f-grade", "10.9")
	p.put("#f-surface", "moly")
	p.valueIs("#ask", "M16x2 10.9 moly 40 kN")
	p.torqueIs("64.0 N·m")

	p.put("#f-target", "torque")
	p.fill("#f-target-torque", "128")
	p.shows("#preload", "80.0 kN")
}

func TestEveryOptionIsReachedByTapping(t *testing.T) {
	_, p := start(t, "")
	p.put("#f-size", "M16x2")
	p.put("#f-surface", "mu")
	p.fill("#f-thread-mu", "0.15")
	p.fill("#f-head-mu", "0.12")
	p.put("#f-target", "force")
	p.fill("#f-target-force", "80")
	p.unfoldSetting("#fold-friction")
	p.fill("#f-bearing", "22")
	p.torqueIs("234 N·m")
	p.shows("main", "Lost under the head45 %")
	p.fill("#f-scatter", "10")
	p.shows("#preload", "between 72.0 and 88.0 kN")

	p.unfoldSetting("#fold-wrench")
	p.fill("#f-prevailing", "6")
	p.fill("#f-wrench", "400")
	p.fill("#f-extension", "100")
	p.torqueIs("240 N·m")
	p.shows("#answer", "Set the wrench to 192 N·m")
	p.until(`document.elementFromPoint(40, 50).closest("#answer") && scrollY > 200`) // the answer stays in view
	p.tap("#f-pump")
	p.noTorque()
	p.fill("#f-pump-torque-0", "2")
	p.fill("#f-pump-pressure-0", "1")
	p.shows("#answer", "Set the pump to 96 bar")

	p.unfoldSetting("#fold-bolt")
	p.put("#f-head", "socket")
	p.shows("#answer", "14 mm key")
	p.fill("#f-pitch", "1.5")
	p.fill("#f-yield", "900")
	p.valueIs("#f-size", "M16x1.5")
	p.valueIs("#f-grade", "own")

	p.unfoldSetting("#fold-more")
	p.fill("#f-grip", "80")
	p.fill("#f-snug", "50")
	p.shows("#answer", "From snug, turn the nut")
	p.tap("#f-dynamic")
	p.shows("#advice", "permissible alternating load")
	p.tap("#fold-working")
	p.shows(".working", "DKm = 22 mm")
}

func TestFieldsAfterAReset(t *testing.T) {
	_, p := start(t, "")
	p.fill("#ask", "M20 10.9")
	p.tap("#ask-clear")
	p.valueIs("#ask", "")
	p.noTorque()
	p.tap("#recent-0")
	p.valueIs("#ask", "M20 10.9")
	p.tap("#ask-clear")
	p.tapText("M16 10.9 oiled")
	p.torqueIs("234 N·m")

	// A row appears above the field that is typed in next.
	p.put("#f-target", "force")
	p.put("#f-surface", "k")
	p.fill("#f-target-force", "50")
	p.valueIs("#ask", "M16 10.9 K 0.15 50 kN")
	p.put("#f-surface", "dry")
	p.fill("#f-target-force", "60")
	p.valueIs("#ask", "M16 10.9 dry 60 kN")
}

func TestBadFieldsHideTheTorque(t *testing.T) {
	_, p := start(t, "?q=M12+8.8+K+0.2+40+kN")
	p.fill("#f-k", "0,12")
	p.torqueIs("57.6 N·m")
	p.valueIs("#f-k", "0,12")
	for text, message := range map[string]string{"0,1x": "is not a number", "": "needs a value", "15": "from 0.04 to 0.8", "NaN": "is not a number"} {
		p.fill("#f-k", text)
		p.noTorque()
		p.shows("#f-k-problem", message)
		p.valueIs("#f-k", text)
	}
	p.fill("#ask", "M12 8.8 <b>frob</b>")
	p.shows("#unused", "b>frob</b")
	p.put("#f-size", "M10x1.5")
	p.until(`document.querySelector("#ask").value.includes("frob") && !document.querySelector("#answer-body b")`)
}

func TestAQuestionKeyByKey(t *testing.T) {
	_, p := start(t, "")
	p.tap("#ask-clear")
	const question = "Find required torque for a stainless steel M10 bolt under dynamic loading."
	for i, key := range question {
		p.do(chromedp.KeyEvent(string(key)))
		p.until(`document.activeElement.id === "ask" && document.activeElement.selectionStart === ` + strconv.Itoa(i+1))
		if strings.HasSuffix(question[:i+1], "stainl") {
			p.shows("#complete-0", "stainless")
			p.lacks("#problem")
		}
	}
	p.torqueIs("26.6 N·m")

	// An edit in the middle leaves the caret in the middle.
	at := strings.Index(question, " bolt")
	p.do(chromedp.KeyEvent(strings.Repeat(kb.ArrowLeft, len(question)-at) + "\b2"))
	p.torqueIs("46.4 N·m")
	p.until(`document.activeElement.selectionStart === ` + strconv.Itoa(at))

	p.tap("#fold-assumptions")
	p.tapText("The surface: anti-seize")
	p.until(`document.activeElement.id === "f-surface"`)
}

func TestALineFromAManual(t *testing.T) {
	_, p := start(t, "")
	p.fill("#ask", "Valve cover bolts (M6) 8-10 Nm")
	p.torqueIs("8.00–10.0 N·m")
	p.shows("#answer", "Aim at 9.00 N·m")
	p.shows("#unused", "Not used: Valve cover")

	p.fill("#f-target-high", "9")
	p.fill("#f-turn", "45")
	p.valueIs("#ask", "M6 8 to 9 Nm + 45 deg (not used: Valve cover)")
	p.shows("#then-turn", "+ 45°")
	p.tap("#save-to-job")
	p.valueIs("#target-description", "Valve cover")
}

func TestAFurtherTurnIsGuided(t *testing.T) {
	_, p := start(t, "?q=four+head+bolts+M10+10.9+30+Nm+%2B+90+deg")
	p.tap("#to-bolt-up")
	p.begin()
	for range 4 + 1 + 4 { // snug, the stop to set the wrench, and the torque
		p.step("#advance, #is-set")
	}
	p.shows("#pause", "Now turn each by")
	p.torqueIs("90°")
}

func TestATorqueIsConvertedWithoutTyping(t *testing.T) {
	_, p := start(t, "")
	p.put("#f-size", "convert")
	p.shows("#answer-body", "584 lbf·in")
	p.put("#f-target-torque-unit", "ft-lb")
	p.shows("#answer-body", "89.5 N·m")
}

func TestSlipsAreMendedWithATap(t *testing.T) {
	_, p := start(t, "?q=1/4-20+grade+5+dry+53+ft-lb")
	p.shows("#answer", "Do not tighten")
	p.tapText("Yes, change it")
	p.torqueIs("53.0 lbf·in")
	p.fill("#ask", "M12 8.8 oilde ")
	p.tap("#fix-0")
	p.torqueIs("66.0 N·m")
}

func TestUnitsThemeAndLineAreRemembered(t *testing.T) {
	h, p := start(t, "?q=M10")
	p.fill("#ask", "M12 zinc 40 kN")
	p.put("#unit", "ft-lb")
	p.tap("#open-settings")
	p.tap("#theme-dark")
	p.tap("#open-settings")
	p.torqueIs("53.1 lbf·ft")
	p.until(`location.search === ""`)
	p = p.restart()
	p.open(h.url(""))
	p.torqueIs("53.1 lbf·ft")
	p.valueIs("#ask", "M12 zinc 40 kN")
	p.until(`getComputedStyle(document.body).backgroundColor === "rgb(15, 19, 23)"`)
}

func TestASharedLinkGivesTheSameAnswer(t *testing.T) {
	_, p := start(t, "")
	p.fill("#ask", "#10-32 grade 8 oiled 50% yield")
	torque := eval[string](p, query("#torque")+".textContent")
	p.tap("#share")
	lines := strings.Split(eval[string](p, query("#share-text")+".textContent"), "\n")
	if !strings.Contains(lines[1], torque) {
		t.Errorf("the shared text %q lacks the torque %q", lines, torque)
	}
	colleague := newPhone(t)
	colleague.open(lines[len(lines)-1])
	colleague.torqueIs(torque)
}

func TestAStrayPercentInTheAddress(t *testing.T) {
	_, p := start(t, "#50%")
	p.torqueIs("66.0 N·m")
	p.run(`location.hash = "#75%z"`)
	p.fill("#ask", "M12 zinc 40 kN")
	p.torqueIs("72.0 N·m")
}

func TestBlockedStorage(t *testing.T) {
	h, p := newHost(t), newPhone(t)
	p.beforeLoad(`for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches"])
		Object.defineProperty(window, name, {configurable: true, get() { throw new DOMException("denied", "SecurityError"); }});
		Object.defineProperty(navigator, "serviceWorker", {get() { throw new DOMException("denied", "SecurityError"); }});`)
	p.open(h.url(""))
	p.shows("#blocked", "nothing will be saved")
	p.offlineIs("unavailable")
	p.fill("#ask", "M12 zinc 40 kN")
	p.torqueIs("72.0 N·m")
	p.tap("#save-to-job")
	p.shows("#store-problem", "does not open its storage")
}

func TestACrashLeavesNoTorque(t *testing.T) {
	_, p := start(t, "")
	p.run(`document.createElement = () => { throw new Error("forced"); }`) // go-app panics at its next new element
	p.tap("#fold-working")
	p.shows("#failure:not([hidden])", "Reload")
	p.lacks("#torque")
	p.until(`!("ready" in document.documentElement.dataset)`)
	p.tap("#failure-reload")
	p.ready()
	p.torqueIs("66.0 N·m")
	if len(p.take(&p.faults)) == 0 {
		t.Error("the panic was not logged")
	}
}

func TestInstallOffers(t *testing.T) {
	const noRealPrompt = `addEventListener("beforeinstallprompt", e => e.isTrusted && e.stopImmediatePropagation())`
	h, p := newHost(t), newPhone(t)
	p.beforeLoad(noRealPrompt)
	p.open(h.url("#settings"))
	p.run(`dispatchEvent(Object.assign(new Event("beforeinstallprompt"), {prompt() { window.prompted = true; }}))`)
	p.tap("#install")
	p.until(`window.prompted`)

	iPhone := newPhone(t, chromedp.UserAgent("Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) AppleWebKit/605.1.15 Safari/604.1"))
	iPhone.beforeLoad(noRealPrompt)
	iPhone.open(h.url("#settings"))
	iPhone.shows("#install-ios", "Add to Home Screen")
}

func TestChart(t *testing.T) {
	_, p := start(t, "")
	p.tap("#tab-Chart")
	p.shows("#chart-table", "M12 × 1.7588.066.0")
	p.tap("#fold-setup")
	p.put("#f-grade", "10.9")
	p.put("#f-surface", "zinc")
	p.put("#f-end-0", "M12")
	p.shows("#chart-table tbody tr", "M12 × 1.7566.094.4")
	if csv := readText(t, p.download("#csv")); !strings.Contains(csv, "M12x1.75,65.98,94.42,") {
		t.Errorf("the CSV lacks M12:\n%s", csv)
	}
	p.tap(`[data-value="0 1"]`)
	p.valueIs("#ask", "M12 10.9 zinc")
	p.torqueIs("94.4 N·m")

	p.do(chromedp.Evaluate[chromedp.Void]("history.back()"))
	for _, line := range []string{"8.8", "M1.6 to M100 B7 B7M B16 A2 dry oiled moly"} {
		p.until(query("#chart-table"))
		p.put("#ask", line)
		for _, paper := range []chromedp.PaperSize{chromedp.PaperA4, chromedp.PaperLetter} {
			if _, pages := p.print(paper); pages != 1 {
				t.Errorf("%q prints on %d pages of %v", line, pages, paper)
			}
		}
	}
}
