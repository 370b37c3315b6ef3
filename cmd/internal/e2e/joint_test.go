//go:build !js

package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

func (p *phone) choose(selector, path string) {
	p.t.Helper()
	p.until(query(selector))
	p.do(chromedp.SetUploadFiles(chromedp.CSS(selector), []string{path}))
}

func TestAJointByTapping(t *testing.T) {
	h, p := start(t, "")
	p.put("#f-size", "M16x2")
	p.put("#f-grade", "10.9")
	p.tap("#tab-Joint")
	p.shows("#verdict", "holds")
	p.tap("#joint-clear")
	p.noTorque()
	for _, layer := range []string{"#f-parts-0", "#f-parts-1"} {
		p.fill(layer+"-thickness", "30")
		p.put(layer+"-material", "aluminium 6061")
	}
	p.shows("#verdict", "fails by bearing pressure")
	p.shows("#answer-body", "A hardened washer under the head")
	p.tap("#f-parts-washers")
	p.tap("#f-parts-washers-nut")
	p.shows("#verdict", "bearing pressure")

	p.fill("#f-loads-max", "150")
	p.shows("#verdict", "the joint opens")
	p.shows("#check-fatigue", "the joint opens")
	p.fill("#f-loads-max", "15")
	p.tap("#size-it")
	p.shows("#sizing", "The smallest bolt that passes")
	p.tap("#size-use")
	p.shows("#verdict", "OK: holds")
	verdict := eval[string](p, query("#verdict")+".textContent")

	p.tap("#share")
	lines := strings.Split(eval[string](p, query("#share-text")+".textContent"), "\n")
	file := p.download("#joint-save")
	byLink, byFile := newPhone(t), newPhone(t)
	byLink.open(lines[len(lines)-1])
	byLink.shows("#verdict", verdict)
	byFile.open(h.url("#joint"))
	byFile.choose("#joint-open", file)
	byFile.shows("#verdict", verdict)
}

// The bracket is Shigley's example 8-7.
func TestABracketFromItsLoadToItsBoltUp(t *testing.T) {
	_, p := start(t, "?q=M16+10.9+oiled#joint")
	p.tapText("A group")
	p.shows("#example", "An example")
	p.shows("#verdict", "OK: holds")
	p.tap("#fold-pattern")
	p.fill("#f-pattern-pitch_x", "150")
	p.fill("#f-pattern-pitch_y", "120")
	p.tap("#fold-loads")
	p.fill("#f-loads-shear_y", "16")
	p.fill("#f-loads-x", "425")
	p.fill("#f-loads-z", "0")
	p.shows("#group", "shear, up to 21.0 kN")
	p.shows("#verdict", "fails by slip")
	p.shows("#verdict", "at bolt 2")
	p.lacks("#to-bolt-up")
	// The example's rows are 120 mm apart too.
	p.shows("#example", "Still the example's: the rows, the columns, the bolts' spacing, layer 1, layer 2, the washers.")

	p.tapText("One bolt")
	p.shows("#example", "An example")
	p.tapText("A group")
	p.put("#f-pattern-layout", "anywhere")
	p.shows("#group", "21.0 kN")
	p.put("#f-pattern-bolts", "0 0\n150")
	p.shows("#answer-body", "Bolt 2 needs two figures")
	p.noTorque()
	p.put("#f-pattern-bolts", "0 0\n150, 0")
	p.fill("#f-loads-z", "100")
	p.shows("#answer-body", "single row of bolts cannot bear")

	p.put("#f-pattern-layout", "rectangle")
	p.fill("#f-loads-friction", "0.4")
	p.tap("#size-it")
	p.tap("#size-use")
	p.shows("#verdict", "OK: holds")
	torque := eval[string](p, query("#torque")+".textContent")
	p.run(`document.querySelector("#toast").hidden = true`)
	p.tap("#to-bolt-up")
	p.shows("#pattern", "Rectangle of 2 × 2")
	p.torqueIs(torque)
}

func TestWhatIsLeftOfTheExampleIsNamedUntilItIsKept(t *testing.T) {
	h, p := start(t, "#joint")
	p.tap("#fold-loads")
	p.fill("#f-loads-max", "3")
	p.open(h.url("#joint"))
	p.shows("#example", "Still the example's: layer 1, layer 2, the washers, the shear load.")
	p.tap("#example-keep")
	p.lacks("#example")
	p.tapText("A group")
	p.shows("#example", "the force, where it acts.")
	p.tap("#example-keep")
	p.tap("#fold-pattern")
	p.put("#f-pattern-layout", "circle")
	p.shows("#example", "Still the example's: the number of bolts, the bolts' spacing.")
	p.put("#f-pattern-layout", "anywhere")
	p.tap("#share")
	p.shows("#share-text", "Still the example's: the bolts' spacing.")
	p.tap("#save-to-job")
	p.valueIs("#target-description", "Still the example's: the bolts' spacing.")
}
