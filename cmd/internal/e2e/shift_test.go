//go:build !js

package e2e

import (
	"bytes"
	"fmt"
	"image"
	"image/jpeg"
	"math/rand"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"

	"github.com/snug/snug/internal/pdftest"
)

// shiftFile is a job that was sent: FL-200 is signed, and FL-201 to FL-203 and P-9 are still to do.
const shiftFile = moduleRoot + "/app/internal/book/testdata/job-v1.json"

// openShift gives the phone a small and a large wrench, and then the job of shiftFile.
func (p *phone) openShift() {
	p.t.Helper()
	wrench := func(id, from, to string) string {
		return fmt.Sprintf(`{"version":1,"id":%q,"at":"2026-01-01T00:00:00Z","wrench":{"id":%[1]q,"serial":%q,`+
			`"min":"%s ft-lb","max":"%s ft-lb","calibrated":%q}}`,
			id, strings.ToUpper(id), from, to, time.Now().AddDate(0, -1, 0).Format(time.DateOnly))
	}
	p.choose("#job-file", writeFile(p.t, "wrenches.json",
		`{"format":"snug-backup","version":1,"entries":[`+wrench("w-1", "10", "75")+","+wrench("w-2", "50", "250")+`]}`))
	p.shows("#message", "Restored")
	p.choose("#job-file", must(filepath.Abs(shiftFile))(p.t))
	p.shows("#arrived", "5 joints came")
}

// photoFile writes a picture of noise, which compresses worse than any real one.
func photoFile(t testing.TB, width, height int) string {
	t.Helper()
	picture, random := image.NewGray(image.Rect(0, 0, width, height)), rand.New(rand.NewSource(1))
	for i := range picture.Pix {
		picture.Pix[i] = byte(i%width*128/width + random.Intn(128))
	}
	var file bytes.Buffer
	if err := jpeg.Encode(&file, picture, nil); err != nil {
		t.Fatal(err)
	}
	return writeFile(t, "photo.jpg", file.String())
}

func (p *phone) pdf() []string {
	p.t.Helper()
	file := []byte(readText(p.t, p.download("#pdf")))
	if *shots != "" {
		_ = os.WriteFile(filepath.Join(*shots, p.t.Name()+".pdf"), file, 0o644) // only to be looked at
	}
	return pdftest.Pages(p.t, file)
}

// later lets the time pass in which a tap is taken for a bounce.
func (p *phone) later() { p.run(movableClock + "; skip(1000)") }

func TestAShiftOnTwoPhonesOffline(t *testing.T) {
	h, one := start(t, "#jobs")
	two := newPhone(t)
	two.open(h.url("#jobs"))
	two.offlineIs("ready")
	one.goOffline(h)
	one.importList(boltList)
	one.tap("#job-send")
	one.tap("#send-joint-3")
	one.run(androidShare)
	one.tap("#send-file")
	one.until(`window.shared`)
	two.choose("#job-file", writeFile(t, "job.txt", eval[string](one, "window.shared")))
	two.shows("#arrived", "4 joints came: P-1, P-2, FL-204, 0017.")
	two.shows("#joint-1", "164 N·m")

	two.tapText("FL-204")
	two.fillRecord("300")
	two.put("#record-witness", "张伟")
	two.choose("#photo-take", photoFile(t, 4000, 3000))
	two.until(query("#photos img") + ".naturalWidth === 1280")
	two.sketchIn("#witness-signature")
	two.sign()
	two.tap("#up")
	one.tap("#up")
	for _, p := range []*phone{one, two} {
		p.tapText("P-1")
		p.fillRecord("150")
		p.sign()
		p.tap("#up")
	}
	two.tap("#job-send")
	back := two.download("#send-file")
	one.tap("#tab-Jobs")
	one.choose("#job-file", back)
	for _, text := range []string{"P-1: signed twice", "FL-204: a dangerous torque", "Signed records came for 2 joints", "1 photo came"} {
		one.shows("#arrived", text)
	}

	one = one.restart()
	one.open(h.url("#jobs"))
	one.tap("#job-0")
	one.tapText("Report")
	one.tap("#fold-head")
	one.put("#job-company", "Example Bolting")
	one.put("#job-site", "Öresund")
	one.until(query("#report img") + ".naturalWidth === 1280")
	pages := one.pdf()
	pdftest.Holds(t, pages[0], "Example Bolting", "Öresund", "! P-1: signed twice", "! FL-204: a dangerous torque, off target", "Still to do: 3 of 5")
	if len(pages) != 7 {
		t.Fatalf("%d pages, for a summary, three records and three blank forms", len(pages))
	}
	pdftest.Holds(t, pages[4], "FL-204", "Applied torque 300 lbf·ft", "past its proof load", "张伟", "Photos")
	if strings.Contains(pages[4], "missing") || strings.Contains(pages[4], "did not sign") {
		t.Errorf("the photo or the witness is lost: %s", pages[4])
	}
}

func TestTheTapsOfAFurtherFlange(t *testing.T) {
	_, p := start(t, "#jobs")
	p.openShift()
	p.tapText("FL-201")
	p.tap("#start")
	p.shows("#wrench-1", "Out of its range: Snug, Pass 1")
	p.step("#wrench-1")
	p.shows("#wrench-trouble", "20.0 lbf·ft is below the range of wrench W-2")
	p.step("#offer-0")
	p.lacks("#wrench-trouble")
	passes := func() {
		t.Helper()
		for _, stop := range [][2]string{{"20.0", "Wrench W-1"}, {"34.0", "Wrench W-1"}, {"79.3", "Change to wrench W-2"}, {"113", "Wrench W-2"}} {
			p.shows("#pause", "Set the wrench to"+stop[0])
			p.shows("#take", stop[1])
			p.step("#whole-pass")
		}
		p.step("#whole-pass")
		p.step("#still")
		p.valueIs("#record-applied", "113")
	}
	passes()
	p.fill("#record-by", "AB")
	p.fill("#record-witness", "CD")
	p.sign()

	p.run(`window.taps = 0; window.keys = 0; addEventListener("pointerdown", () => taps++); addEventListener("input", () => keys++)`)
	for _, tag := range []string{"FL-202", "FL-203"} {
		p.later()
		p.run("taps = 0")
		p.tapText("Next joint: " + tag)
		passes()
		p.sketchIn("#witness-signature")
		p.sign()
		if taps, keys := eval[int](p, "taps"), eval[int](p, "keys"); taps > 12 || keys > 0 {
			t.Errorf("%s took %d taps, with a stroke for each signature, and %d keys", tag, taps, keys)
		}
		for _, fact := range []string{"Tag" + tag, "Tightened byAB", "Witnessed byCD", "Pass 1: 34.0 lbf·ft (ticked as a whole), wrench W-1"} {
			p.shows("#signed", fact)
		}
		p.lacks("#signed .warnings")
	}
	p.later()
	p.tapText("Repeat this one as FL-204")
	p.shows("#guide", "FL-204: NPS 6 class 300")
	p.tap("#tab-Bolt-up")
	p.lacks("#resume-1")
}

func TestAQuantityIsGuidedWithAWrenchAddedOnTheWay(t *testing.T) {
	_, p := start(t, "#jobs")
	p.openShift()
	p.tapText("P-9")
	p.tapText("20 in a row")
	p.step("#add-wrench")
	p.put("#new-wrench-serial", "Short")
	p.put("#new-wrench-max", "150")
	p.tap("#new-wrench-use")
	p.shows("#wrench-trouble", "no calibration date")
	p.step("#whole-pass")
	p.tap("#tab-Jobs")
	p.tap("#job-0")
	p.tapText("P-9")
	p.tap("#resume")
	p.step("#whole-pass")
	p.shows("#wrench-trouble", "164 N·m is above the range")
	p.step("#whole-pass")
	p.valueIs("#record-applied", "164")
	p.fill("#record-by", "AB")
	p.sign()
	p.shows("#jobs", "Signed: wrench not in calibration, wrench out of its range")
}

func TestAWrenchIsAddedWithinARecord(t *testing.T) {
	_, p := start(t, "#jobs")
	p.importList(boltList)
	p.tap("#joint-0")
	p.fillRecord("150")
	p.put("#record-wrench", "add")
	p.put("#new-wrench-serial", "00742")
	p.tap("#new-wrench-use")
	p.sign()
	p.shows("#signed", "Wrench00742")
}

func TestAJointsSurfaceIsAskedForAndKept(t *testing.T) {
	_, p := start(t, "#jobs")
	p.importList("Tag\tLine\nA\tNPS 6 class 300 B7")
	p.shows("#joint-0", "226 lbf·ft")
	p.tap("#joint-0")
	p.tap("#start")
	p.tapText("Moly")
	p.shows("#guide", "to 113 lbf·ft")
	p.run("history.back()")
	p.torqueIs("113 lbf·ft")
}

func TestAMakersOrderIsFollowed(t *testing.T) {
	_, p := start(t, "?q=2+rows+2+columns+M10+passes+40+Nm")
	p.tap("#fold-passes")
	p.fill("#f-passes-order", "3, 2, 4")
	p.shows("#f-passes-order-problem", "each bolt")
	p.fill("#f-passes-order", "3, 2, 4, 1")
	p.valueIs("#ask", "2 rows 2 columns M10 passes 40 Nm order 3-2-4-1")
	p.tap("#fold-sheet")
	pdftest.Holds(t, p.pdf()[0], "Sequence sheet", "40.0 N·m", "3 2 4 1")
	p.begin()
	for _, bolt := range []int{3, 2, 4, 1} {
		p.boltIs(bolt, "40.0 N·m")
		p.step("#advance")
	}
}

func TestAPDFThatOutlastsItsTapIsSharedAtTheNext(t *testing.T) {
	_, p := start(t, "?q=8.8#chart")
	p.run(androidShare + `; Object.defineProperty(navigator, "userActivation", {value: {isActive: false}})`)
	p.tap("#pdf")
	p.shows("#pdf", "PDF ready")
	p.until(`!window.shared`)
	p.tap("#pdf")
	p.until(`window.shared?.startsWith("%PDF")`)
	p.until(query("#pdf") + `.textContent === "PDF"`)
	p.run(`delete navigator.canShare`)
	pdftest.Holds(t, p.pdf()[0], "Tightening torque, N·m", "Spanner", "M12 × 1.75 18 mm", "88.0")
}

func TestAPDFBeforeItsProgramHasCome(t *testing.T) {
	h, p := newHost(t), newPhone(t)
	h.misbehave(func(w http.ResponseWriter, r *http.Request) bool {
		return strings.Contains(r.URL.Path, "extras") && cutOff(".wasm")(w, r)
	})
	p.open(h.url("?q=8.8#chart"))
	p.tap("#pdf")
	p.shows("#pdf-problem", "not on this phone yet")
	p.offlineIs("saving")
	h.misbehave(nil)
	pdftest.Holds(t, p.pdf()[0], "88.0")
}

func TestATapSoonAfterAFingersStrokeIsTaken(t *testing.T) {
	_, p := start(t, "#jobs")
	p.importList(boltList)
	p.tap("#joint-0")
	p.fillRecord("150")
	p.do(chromedp.EmulateViewport(360, 640, chromedp.EmulateMobile, chromedp.EmulateTouch))
	at := eval[[]float64](p, `(() => {
		document.querySelector("#signature-clear").scrollIntoView({block: "center"});
		return ["#signature", "#sign"].flatMap(id => (b => [b.x + 20, b.y + b.height / 2])(document.querySelector(id).getBoundingClientRect()));
	})()`)
	touch := func(kind input.DispatchTouchEventType, points ...*input.TouchPoint) {
		call(p, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: kind, TouchPoints: append([]*input.TouchPoint{}, points...)})
	}
	touch("touchStart", &input.TouchPoint{X: at[0], Y: at[1]})
	for x := 40.0; x < 300; x += 50 {
		touch("touchMove", &input.TouchPoint{X: at[0] + x, Y: at[1]})
	}
	touch("touchEnd")
	time.Sleep(100 * time.Millisecond) // the stroke still coasts, as a fling
	touch("touchStart", &input.TouchPoint{X: at[2], Y: at[3]})
	touch("touchEnd")
	p.until(query("#signed"))
}

func (p *phone) resumeAChangedJoint() {
	p.t.Helper()
	p.importList("Tag\tLine\nA\tNPS 4 class 300 B7 moly")
	p.tap("#joint-0")
	p.begin()
	p.run("history.back()")
	p.tap("#fold-edit")
	p.put("#joint-line", "NPS 6 class 300 B7 moly")
	p.until(query("#start"))
	p.tap("#resume")
}

func TestARunSaysThatItsJointHasChanged(t *testing.T) {
	_, p := start(t, "#jobs")
	p.resumeAChangedJoint()
	p.shows("#joint-changed", "A is now “NPS 6")
}

func TestARemovedPhotoCanBePutBackAndIsElseInNoBackup(t *testing.T) {
	_, p := start(t, "#jobs")
	p.importList(boltList)
	p.tap("#joint-0")
	p.choose("#photo-take", photoFile(t, 80, 60))
	p.tap("#photo-remove-0")
	p.lacks("#photos img")
	p.tapText("Undo")
	p.until(query("#photos img") + ".naturalWidth === 80")
	p.tap("#photo-remove-0")
	p.tap("#up")
	if backup := readText(t, p.download("#no-backup-do")); strings.Contains(backup, `"jpeg"`) || !strings.Contains(backup, "FL-204") {
		t.Errorf("the backup is %.300s", backup)
	}
}

// fillWithPhotos stores more than one file holds, and opens the page again.
func (p *phone) fillWithPhotos() {
	p.t.Helper()
	p.run(`(` + writeStored + `)({Runs: {}, Local: {}, Entries: Object.fromEntries(["a", "b", "c"].map(id =>
		[id, JSON.stringify({version: 1, id, at: "2026-01-01T00:00:00Z", photo: {jpeg: "AAAA".repeat(2e6)}})]))})`)
	p.open(eval[string](p, "location.href"))
}

func TestABackupInPartsCountsOnlyOnceAllHaveGoneAndRestores(t *testing.T) {
	h, p := start(t, "#jobs/backup")
	p.fillWithPhotos()
	first := p.download("#back-up")
	p.shows("#parts-left", "takes 2 files")
	p.lacks("#backup-arrived")
	second := p.download("#next-part")
	p.lacks("#parts-left")
	p.tap("#backup-arrived")
	p.shows("#backup-state", "holds everything")

	other := newPhone(t)
	other.open(h.url("#jobs/backup"))
	other.choose("#restore-file", second)
	other.shows("#message", "Restored 1 change. This is part 2 of 2")
	other.choose("#restore-file", first)
	other.shows("#message", "Restored 2 changes")
}

func TestAWrenchLeftHalfAddedDoesNotHoldUpAnotherRun(t *testing.T) {
	_, p := start(t, "?q=8+bolts+M16")
	p.tap("#start")
	p.step("#no-wrench")
	p.tap("#tab-Bolt-up")
	p.tap("#start")
	p.step("#add-wrench")
	p.tap("#tab-Bolt-up")
	p.tap("#resume-0")
	p.step("#is-set")
	p.shows("#current", "Bolt 1")
}
