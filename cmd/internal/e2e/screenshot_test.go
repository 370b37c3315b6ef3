//go:build !js

package e2e

import (
	"flag"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

var (
	shots = flag.String("shots", "", "a folder for screenshots of every scene")
	scale = flag.Float64("scale", 1, "device pixels to a CSS pixel")
)

// scene is a state of the app that is worth looking at.
type scene struct {
	name, address string
	arrange       func(*phone)
}

func tapping(selectors ...string) func(*phone) {
	return func(p *phone) {
		for _, s := range selectors {
			p.tap(s)
		}
	}
}

func guiding(steps int) func(*phone) {
	return func(p *phone) {
		p.begin()
		for range steps {
			p.step("#advance, #is-set")
		}
	}
}

// onADesktop opens the app in a wide window, which unfolds the working.
func onADesktop(address string) func(*phone) {
	return func(p *phone) {
		openWide(p, address)
		p.until(query(".working"))
	}
}

func openWide(p *phone, address string) {
	p.do(chromedp.EmulateViewport(1280, 800))
	p.open(eval[string](p, "location.href") + address)
}

// pdfWith asks for a job's PDF, with a function in place of the second program.
func pdfWith(errand, awaited string) func(*phone) {
	return func(p *phone) {
		p.openShift()
		p.run("void (snug.errand = " + errand + ")")
		tapping("#job-report", "#pdf")(p)
		p.until(query(awaited))
	}
}

func (p *phone) signWithACaution() {
	p.importList("Tag\tLine\nA-1\tM12 8.8 zinc 75 Nm\nA-2\tM12 8.8 zinc")
	p.tap("#joint-0")
	p.fillRecord("75")
	p.sign()
}

func (p *phone) startWithACoarseWrench(line string) {
	p.addWrench(time.Now().AddDate(0, -1, 0).Format(time.DateOnly))
	p.fill("#wrench-0-accuracy", "10")
	p.tap("#up")
	p.importList("Tag\tLine\tQty\nS-1\t" + line + "\t8")
	tapping("#joint-0", "#start")(p)
}

var scenes = []scene{
	{"torque", "?q=M12+8.8+zinc", tapping()},
	{"torque-danger", "?q=1/4-20+grade+5+dry+53+ft-lb", tapping()},
	{"torque-error", "?q=M12+8.8+stainles", tapping()},
	{"torque-unknown", "?q=M12+8.8+frobnicated", tapping()},
	{"torque-range", "?q=Valve+cover+bolts+(M6)+8-10+Nm", tapping()},
	{"torque-turn", "?q=ten+head+bolts+M10+10.9+20+Nm+then+40+Nm+%2B+90%C2%B0", tapping()},
	{"torque-units", "", func(p *phone) { p.put("#f-size", "convert") }},
	{"torque-hole", "?q=M8+flange+head+threadlocker+into+aluminium", tapping()},
	{"torque-identify", "", func(p *phone) { p.tap("#fold-identify"); p.put("#f-spanner", "13 mm spanner"); p.tap("#mark-1") }},
	{"torque-lubricant", "?q=M12+8.8+K+0.13", tapping("#fold-settings", "#fold-hole", "#lubricant-name")},
	{"torque-long-names", "?q=1-1/8-8+F1554-105+galvanised+waxed+400+to+450+ft-lb", tapping()},
	{"torque-empty", "?q=", tapping()},
	{"torque-friction", "?q=M16+10.9+mu+0.12+vdi", tapping("#fold-assumptions", "#fold-settings", "#fold-bolt", "#fold-friction")},
	{"torque-wrench", "?q=3/4-10+grade+5+dry+120+ft-lb+wrench+12+in+extension+2+in+at+45+deg", tapping("#fold-settings", "#fold-more", "#fold-wrench", "#f-angle")},
	{"torque-working", "?q=M12+8.8+zinc", tapping("#share", "#fold-checklist", "#fold-working")},
	{"desktop-torque", "", onADesktop("?q=M12+8.8+zinc")},
	{"desktop-flange", "", onADesktop("?q=NPS+6+class+300+B7+moly")},
	{"desktop-chart", "", func(p *phone) { openWide(p, "?q=8.8+10.9#chart"); p.until(query("#chart-table")) }},
	{"desktop-chart-error", "", func(p *phone) { openWide(p, "?q=8.8+stainles#chart") }},
	{"desktop-joint", "", onADesktop("#joint")},
	{"chart", "?q=8.8#chart", tapping()},
	{"chart-setup", "?q=grade+5+grade+8+dry+zinc#chart", tapping("#fold-setup")},
	{"flange", "?q=NPS+6+class+300+B7+moly", tapping()},
	{"flange-gasket", "?q=DN100+PN16+8.8", tapping("#fold-passes", "#fold-gasket")},
	{"flange-fibre", "?q=NPS+8+class+150+fibre+gasket", tapping()},
	{"flange-surface", "?q=NPS+8+class+150+fibre+gasket", tapping("#start")},
	{"flange-shut", "?q=NPS+10+class+2500", tapping()},
	{"flange-tension", "?q=NPS+24+class+300+ram+area+5+in2+grip+6+in+every+second+stud", tapping()},
	{"guide-tension", "?q=NPS+24+class+300+ram+area+5+in2+grip+6+in+every+second+stud", guiding(1)},
	{"flange-sheet", "?q=NPS+6+class+300+B7+moly", tapping("#fold-sheet")},
	{"guide", "?q=NPS+6+class+300+B7+moly", guiding(16)},
	{"guide-pause", "?q=NPS+6+class+300+B7+moly", func(p *phone) { p.begin(); p.step("#whole-pass") }},
	{"guide-wrench", "#jobs", func(p *phone) { p.openShift(); p.tap("#joint-0"); p.tap("#start") }},
	{"guide-offer", "#jobs", func(p *phone) { p.openShift(); p.tap("#joint-0"); p.tap("#start"); p.step("#wrench-1") }},
	{"guide-new-wrench", "?q=8+bolts+M16", func(p *phone) { p.tap("#start"); p.step("#add-wrench") }},
	{"guide-changed", "#jobs", (*phone).resumeAChangedJoint},
	{"flange-order", "?q=2+rows+3+columns+M10+order+5-2-1-6-3-4", tapping("#fold-passes", "#f-passes-order")},
	{"guide-144", "?q=144+bolts+M36+10.9+moly+tools+2", guiding(5)},
	{"guide-rectangle", "?q=2+rows+5+columns+passes+30+Nm+60+Nm+90+deg", guiding(3)},
	{"guide-coarse-wrench", "#jobs/wrenches", func(p *phone) { p.startWithACoarseWrench("M12 10.9 km 0.12") }},
	{"guide-coarse-stop", "#jobs/wrenches", func(p *phone) {
		p.startWithACoarseWrench("M12 10.9 km 0.12")
		p.step("#wrench-0")
		p.step("#whole-pass")
	}},
	{"guide-other-unit", "#jobs/wrenches", func(p *phone) { p.startWithACoarseWrench("NPS 2 class 300 B7 moly"); p.step("#wrench-0") }},
	{"guide-turn", "#jobs", func(p *phone) {
		p.importList("Tag\tLine\tQty\nS-1\t3/4 A325 length 3 in\t4")
		tapping("#joint-0", "#start")(p)
		p.step("#whole-pass")
	}},
	{"jobs-too-few", "#jobs", func(p *phone) {
		p.importList("Tag\tLine\tQty\nS-1\tM20 10.9 km 0.12 shear 500 kN\t4")
		p.tap("#joint-0")
	}},
	{"jobs-too-few-list", "#jobs", func(p *phone) {
		p.importList("Tag\tLine\tQty\nS-1\tM20 10.9 HV\t4\nS-2\tM20 10.9 km 0.12 shear 500 kN\t4")
	}},
	{"jobs-no-turn", "#jobs", func(p *phone) {
		p.importList("Tag\tLine\tQty\nS-1\tM20 10.9 HV\t4")
		tapping("#joint-0", "#record-pass-1")(p)
	}},
	{"steel", "?q=3/4+A325+length+3+in#bolt-up", tapping()},
	{"steel-slip", "?q=M20+10.9+km+0.119+shear+500+kN", tapping("#fold-slip", "#f-slip-shear")},
	{"joint", "#joint", tapping()},
	{"joint-empty", "#joint", tapping("#joint-clear")},
	{"joint-parts", "#joint", tapping("#fold-parts", "#f-parts-type-tapped", "#f-parts-engagement")},
	{"joint-figures", "#joint", tapping("#size-it", "#fold-figures")},
	{"joint-half-mine", "#joint", func(p *phone) { p.tap("#fold-loads"); p.put("#f-loads-max", "3"); p.run("scrollTo(0, 0)") }},
	{"group-each-bolt", "#joint", tapping("#joint-mode-group", "#fold-figures", "#each-bolt")},
	{"group", "#joint", tapping("#joint-mode-group")},
	{"group-loads", "#joint", tapping("#joint-mode-group", "#fold-loads", "#f-loads-y")},
	{"group-tipping", "#joint", func(p *phone) {
		tapping("#joint-mode-group", "#fold-pattern", "#fold-loads")(p)
		p.put("#f-pattern-layout", "circle")
		p.put("#f-pattern-count", "12")
		p.put("#f-loads-tips", "edge")
		p.put("#f-loads-edge", "25")
		p.run("scrollTo(0, 0)")
	}},
	{"group-anywhere", "#joint", func(p *phone) {
		tapping("#joint-mode-group", "#fold-pattern")(p)
		p.put("#f-pattern-layout", "anywhere")
		p.tap("#f-pattern-bolts")
	}},
	{"jobs-empty", "#jobs", tapping()},
	{"jobs-preview", "#jobs/import", func(p *phone) { p.put("#paste", boltList); p.tap("#read-paste"); p.until(query("#import-save")) }},
	{"jobs-columns", "#jobs/import", func(p *phone) { p.put("#paste", oddList); p.tap("#read-paste"); p.tap("#preview") }},
	{"jobs-list", "#jobs", func(p *phone) { p.importList(boltList) }},
	{"jobs-joint", "#jobs", func(p *phone) { p.importList(boltList); p.tap("#joint-0") }},
	{"jobs-record", "#jobs", func(p *phone) { p.importList(boltList); p.tap("#joint-0"); p.fillRecord("150"); p.sketch() }},
	{"jobs-wrenches", "#jobs/wrenches", func(p *phone) { p.addWrench("2020-01-15") }},
	{"jobs-report", "#jobs", func(p *phone) {
		p.importList(boltList)
		p.tap("#joint-2")
		p.fillRecord("200")
		p.sign()
		p.tap("#up")
		p.tap("#job-report")
	}},
	{"jobs-exception", "#jobs", func(p *phone) {
		p.importList(boltList)
		p.tap("#joint-2")
		p.fillRecord("300")
		p.sign()
		p.tap("#up")
	}},
	{"jobs-caution", "#jobs", func(p *phone) { p.signWithACaution(); p.run("scrollTo(0, 0)") }},
	{"jobs-caution-list", "#jobs", func(p *phone) { p.signWithACaution(); p.tap("#up") }},
	{"jobs-doubts", "#jobs", func(p *phone) {
		p.importList("Tag\tLine\nA-1\tM12 8.8 zinc")
		p.tap("#joint-0")
		p.fillRecord("140")
		p.put("#record-specified", "140")
		p.run(query("#record-specified") + `.scrollIntoView({block: "center"})`)
	}},
	{"jobs-sent", "#jobs", (*phone).openShift},
	{"jobs-send", "#jobs", func(p *phone) { p.openShift(); p.tap("#job-send"); p.tap("#send-to-do") }},
	{"jobs-quantity", "#jobs", func(p *phone) { p.openShift(); p.tapText("P-9") }},
	{"jobs-witness", "#jobs", func(p *phone) {
		p.openShift()
		p.tap("#joint-0")
		p.put("#record-witness", "CD")
		p.choose("#photo-take", photoFile(p.t, 800, 600))
		p.until(query("#photos img"))
		p.tap("#signature-clear")
	}},
	{"jobs-next", "#jobs", func(p *phone) { p.openShift(); p.tapText("FL-200") }},
	{"jobs-tensioner", "#jobs", func(p *phone) {
		p.importList("Tag\tLine\tQty\nT-1\tNPS 12 class 600 B7 ram area 5 in2 grip 6 in\t40")
		tapping("#joint-0", "#record-pass-0")(p)
	}},
	{"jobs-new-wrench", "#jobs", func(p *phone) { p.importList(boltList); p.tap("#joint-0"); p.put("#record-wrench", "add") }},
	{"jobs-deleted-wrench", "#jobs/wrenches", func(p *phone) {
		p.addWrench("2020-01-15")
		tapping("#wrench-0-delete", "#fold-deleted")(p)
	}},
	{"jobs-correction", "#jobs", func(p *phone) {
		p.openShift()
		p.tapText("FL-200")
		tapping("#correct", "#sign")(p)
	}},
	{"jobs-not-signed", "#jobs", func(p *phone) {
		p.importList(boltList)
		p.tap("#joint-0")
		p.fillRecord("150")
		p.sketch()
		p.saved()
		p.run(hangingWrites)
		tapping("#sign", "#unsigned")(p)
	}},
	{"jobs-pdf-making", "#jobs", pdfWith(`(task, inputs, progress) => new Promise(() => progress({done: 2, total: 6}))`, "#pdf-progress [max]")},
	{"jobs-pdf-failed", "#jobs", pdfWith(`async () => { throw new Error("it stopped half way, perhaps for lack of memory"); }`, "#pdf-problem")},
	{"jobs-parts", "#jobs/backup", func(p *phone) { p.fillWithPhotos(); p.download("#back-up"); p.until(query("#parts-left")) }},
	{"jobs-backup", "#jobs/backup", tapping()},
	{"jobs-download", "#jobs", func(p *phone) {
		p.importList(boltList)
		p.download("#no-backup-do")
	}},
	{"jobs-unreadable", "", func(p *phone) {
		p.run(failingOpens)
		p.tap("#tab-Jobs")
		p.until(query("#store-problem"))
	}},
	{"settings", "?q=M12+8.8+K+0.13", saveLubricant},
}

func (s scene) show(h *host, p *phone) {
	p.t.Helper()
	p.open(h.url(s.address))
	p.offlineIs("ready")
	s.arrange(p)
	p.settle()
}

// TestScreenshots saves every scene in both themes, and as it prints.
func TestScreenshots(t *testing.T) {
	if *shots == "" {
		t.Skip("run “make screenshots”")
	}
	h := newHost(t)
	save := func(name string, data []byte) {
		if err := os.WriteFile(filepath.Join(*shots, name), data, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	for _, s := range scenes {
		t.Run(s.name, func(t *testing.T) {
			p := newPhone(t)
			s.show(h, p)
			for _, scheme := range []string{"dark", "light"} {
				p.prefer(scheme)
				save(s.name+"-"+scheme+".png", must(chromedp.Run(p.ctx, chromedp.CaptureScreenshot()))(t))
			}
			pdf, _ := p.print(chromedp.PaperA4)
			save(s.name+".pdf", pdf)
			for name, size := range map[string][2]int64{"side": {640, 360}, "desktop": {1280, 800}} {
				p.do(chromedp.EmulateViewport(size[0], size[1]))
				p.settle()
				p.run(`document.activeElement.scrollIntoView({block: "nearest"})`)
				for _, scheme := range []string{"dark", "light"} {
					p.prefer(scheme)
					save(s.name+"-"+scheme+"-"+name+".png", must(chromedp.Run(p.ctx, chromedp.CaptureScreenshot()))(t))
				}
			}
		})
	}
}
