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

	p.tap("#fold-loads")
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
