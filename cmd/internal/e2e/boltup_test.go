//go:build !js

package e2e

import (
	"strconv"
	"testing"

	"github.com/chromedp/chromedp"
)

// movableClock lets a test step the page's clock, which the double-tap guard
// reads, in place of waiting.
const movableClock = `(() => {
	if (window.skip) return;
	const now = performance.now.bind(performance);
	let skipped = 0;
	performance.now = () => now() + skipped;
	window.skip = (ms) => { skipped += ms; };
})()`

// step presses a button of the guide as a fitter would, a second after the
// last, and waits until that is saved.
func (p *phone) step(selector string) {
	p.t.Helper()
	p.until(query("#guide"))
	p.run(movableClock + "; skip(1000)")
	p.tap(selector)
	p.until(query("#guide") + `?.ariaBusy !== "true"`)
}

// begin starts the plan that is on screen, with no wrench, and goes on to its first bolt.
func (p *phone) begin() {
	p.t.Helper()
	p.tap("#start")
	p.pastTheStops()
}

func (p *phone) pastTheStops() {
	p.t.Helper()
	if p.until(query("#no-wrench, #is-set")); eval[bool](p, "!!"+query("#no-wrench")) {
		p.step("#no-wrench")
	}
	p.step("#is-set")
}

// boltIs waits for a bolt's turn. At a pause before it, it sets the tool.
func (p *phone) boltIs(bolt int, setting string) {
	p.t.Helper()
	if p.until(query("#current, #pause")); eval[bool](p, "!!"+query("#pause")) {
		p.torqueIs(setting)
		p.step("#is-set")
	}
	p.until(query("#current") + `.textContent === "Bolt ` + strconv.Itoa(bolt) + `"`)
	p.torqueIs(setting)
}

func TestAFlangeToItsEndOffline(t *testing.T) {
	star, around := []int{1, 7, 4, 10, 2, 8, 5, 11, 3, 9, 6, 12}, []int{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}
	h, p := start(t, "")
	p.goOffline(h)
	p.run(`Object.defineProperty(navigator, "wakeLock", {value: {request: async () => (window.awake = true, {release: async () => { window.awake = false; }})}})`)
	p.tap("#tab-Bolt-up")
	p.put("#f-nominal", "8")
	p.put("#f-rating", "PN16")
	p.shows("#pattern", "DN200 PN16 · 12 × M20")
	p.put("#f-rating", "Class 300")
	p.put("#f-nominal", "6")
	p.put("#f-surface", "moly")
	p.shows("#pattern", "NPS 6 class 300 · 12 × 3/4-10 B7")
	p.begin()
	p.until(`window.awake`)

	pass := func(order []int, setting string) {
		t.Helper()
		for _, bolt := range order {
			p.boltIs(bolt, setting)
			p.step("#advance")
		}
	}
	pass(star, "20.0 lbf·ft")
	pass(star, "34.0 lbf·ft")
	pass(star[:4], "79.3 lbf·ft")
	p.shows("#next", "bolt 8")

	p = p.kill()
	p.open(h.url("#bolt-up"))
	p.tap("#resume-0")
	p.shows("#progress", "Pass 2: 5 of 12")
	p.step("#undo")
	pass(star[3:], "79.3 lbf·ft")
	pass(star, "113 lbf·ft")
	pass(around, "113 lbf·ft")
	p.shows(".centre", "Did any nut move?")
	p.step("#advance")
	p.shows("#progress", "round 2")
	pass(around, "113 lbf·ft")
	p.step("#still")
	p.shows("#progress", "Finished")
}

func TestAFibreGasketIsPickedAndStartedWithNoTyping(t *testing.T) {
	_, p := start(t, "#bolt-up")
	p.put("#f-rating", "Class 150")
	p.put("#f-nominal", "8")
	p.put("#f-gasket", "fibre gasket")
	p.shows("#pattern", "NPS 8 class 150")
	p.shows("#window", "to seat a fibre gasket")
	p.shows("#surface", "dry, assumed")
	p.torqueIs("204 lbf·ft")
	p.tap("#start")
	p.lacks("#guide")
	p.tapText("Anti-seize")
	p.pastTheStops()
	p.boltIs(1, "20.0 lbf·ft")
	p.shows("#guide", "NPS 8 class 150")
	p.run("history.back()")
	p.torqueIs("153 lbf·ft")
}

func TestADangerousTorqueIsNeverFilledIn(t *testing.T) {
	_, p := start(t, "?q=8+bolts+3/4+B7+rubber+gasket#bolt-up")
	p.shows("#answer", "Do not tighten to")
	dangerous := eval[string](p, query("#torque")+".textContent")
	p.put("#f-target", "torque")
	p.until(query("#torque") + ".textContent !== " + quote(dangerous))
	p.shows("#verdict", "Caution")

	p.fill("#ask", "NPS 8 class 150 soft gasket 159 ft-lb")
	p.shows("#verdict", "Caution")
	p.shows("#answer-body", "The most is 56.6 lbf·ft")
}

func TestTensionersOnEverySecondStud(t *testing.T) {
	_, p := start(t, "?q=NPS+24+class+300+50+ksi+ram+area+5+in2+grip+6+in")
	p.unfoldSetting("#fold-tensioner")
	p.tap("#f-tools-cover")
	p.shows("#answer", "Pass B: pump at 17")
	p.begin()
	p.shows("#current", "Bolts 1, 3 … 23")
	p.step("#advance")
	p.shows("#pause", "Set the pump to")
	p.step("#is-set")
	p.shows("#current", "Bolts 2, 4 … 24")
	p.step("#advance")
	p.step("#advance")
	p.step("#still")
	p.shows("#progress", "Finished")
}

func TestADoubleTapDoesNotSkipABolt(t *testing.T) {
	_, p := start(t, "?q=8+bolts+M16")
	p.begin()
	p.step("#advance")
	p.run(`skip(1000); document.querySelector("#advance").click(); document.querySelector("#advance").click()`)
	p.settle()
	p.shows("#progress", "3 of 8")
}

func TestAnUpdateDuringABoltUp(t *testing.T) {
	h, p := start(t, "?q=8+bolts+M16")
	p.offlineIs("ready")
	p.begin()
	p.step("#advance")
	h.deploy(secondRelease)
	p.lookForUpdate()
	p.shows("#update", "new version")
	p.until(`window.skip`) // the page is the one that was opened
	p.step("#advance")
	p.tap("#update-do")
	p.until(`!window.skip`)
	p.shows("#progress", "Snug: 3 of 8")
	p.tap("#tab-Torque")
	p.tap("#resume-do")
	p.shows("#current", "Bolt 3")
}

func TestARectangleWithOwnSteps(t *testing.T) {
	_, p := start(t, "#bolt-up")
	p.tap("#mode-rectangle")
	p.fill("#f-columns", "3")
	p.tap("#fold-passes")
	for i, step := range [][2]string{{"30", "Nm"}, {"60", "Nm"}, {"90", "deg"}} {
		p.put("#f-passes-"+strconv.Itoa(i)+"-unit", step[1])
		p.fill("#f-passes-"+strconv.Itoa(i), step[0])
	}
	p.valueIs("#ask", "2 rows 3 columns M12 8.8 passes 30 Nm 60 Nm 90 deg")
	p.tap("#fold-sheet")
	if _, pages := p.print(chromedp.PaperLetter); pages != 1 {
		t.Errorf("the sheet prints on %d pages", pages)
	}
	p.begin()
	for _, setting := range []string{"30.0 N·m", "60.0 N·m", "90°"} {
		for _, bolt := range []int{2, 5, 1, 6, 3, 4} {
			p.boltIs(bolt, setting)
			p.step("#advance")
		}
	}
	p.shows("#progress", "Finished")
}

func TestStructuralSteel(t *testing.T) {
	_, p := start(t, "?q=3/4+A325")
	p.tap("#to-bolt-up")
	p.fill("#f-length", "4")
	p.shows("#torque", "180°")
	p.shows("main", "only a starting value for calibrating a wrench")
	p.put("#f-size", "M20x2.5")
	p.put("#f-grade", "10.9")
	p.fill("#f-km", "0,119")
	p.torqueIs("449 N·m")
	p.tap("#fold-slip")
	p.put("#f-slip-class", "class A")
	p.fill("#f-slip-shear", "500")
	p.shows("main", "Bolts needed8")
}

func TestATwistOffBoltIsPickedAndGetsNoTorque(t *testing.T) {
	_, p := start(t, "?q=3/4+A325+length+3+in#bolt-up")
	p.put("#f-product", "twist-off")
	p.shows("#answer", "Minimum pretension")
	p.put("#f-product", "plain")
	p.shows("#torque", "120°")
}

func TestARefusedWakeLockIsAskedForAgainAtATap(t *testing.T) {
	_, p := start(t, "?q=NPS+6+class+300+B7+moly")
	p.begin()
	p.step("#advance")
	p.beforeLoad(`addEventListener("pointerdown", () => window.tapped = true);
		Object.defineProperty(navigator, "wakeLock", {value: {request: async () => {
			if (!window.tapped) throw window.refused = new DOMException("Needs a tap", "NotAllowedError");
			return window.awake = {};
		}}})`)
	p.open(eval[string](p, "location.href"))
	p.until(`window.refused`)
	p.step("#advance")
	p.until(`window.awake`)
}

func TestWholePassesWithAStopBeforeEachNewSetting(t *testing.T) {
	_, p := start(t, "?q=NPS+6+class+300+B7+moly")
	p.begin()
	for _, setting := range []string{"34.0", "79.3", "113"} {
		p.step("#whole-pass")
		p.until(query("#pause") + `.textContent === "Set the wrench to` + setting + ` lbf·ft"`)
		p.lacks("#advance, .pattern")
		p.step("#is-set")
	}
	p.step("#whole-pass")
	p.step("#whole-pass") // at the same setting, so with no stop
	p.step("#still")
	p.tap("#save-to-job")
	p.fill("#target-tag", "FL-1")
	p.tap("#save")
	p.valueIs("#record-applied", "113")
	p.until(query("#doubts") + `.textContent === ""`)
	p.fill("#record-by", "AB")
	p.sign()
	p.shows("#signed", "Pass 3: 113 lbf·ft (ticked as a whole)")
}

func TestTheGuideOnItsSide(t *testing.T) {
	_, p := start(t, "?q=NPS+6+class+300+B7+moly")
	p.begin()
	p.do(chromedp.EmulateViewport(640, 360))
	p.until(`[".pattern", ".steer", "nav"].map(s => document.querySelector(s).getBoundingClientRect()).every((a, i, all) =>
		a.top >= 0 && a.bottom <= 360 && all.slice(0, i).every(b => b.right <= a.left || a.right <= b.left || b.bottom <= a.top))`)
}
