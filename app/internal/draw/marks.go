package draw

import (
	"html"
	"regexp"
	"strconv"
	"sync"

	"github.com/skip2/go-qrcode"
)

// SignatureWidth is the width of a signature's view box.
const SignatureWidth = 600

// Signature shows the strokes of a signature, given as SVG path data.
func Signature(strokes string) string {
	c := newCanvas(SignatureWidth, 220, "Signature")
	c.line("dashed", point{20, 180}, point{SignatureWidth - 20, 180})
	c.WriteString(`<path class="signature" d="` + html.EscapeString(strokes) + `"></path>`)
	return c.done()
}

// QR shows a text as a QR code.
func QR(text string) (string, error) {
	code, err := qrcode.New(text, qrcode.Low)
	if err != nil {
		return "", err
	}
	modules := code.Bitmap()
	size := float64(len(modules))
	c := newCanvas(size, size, "QR code of the link")
	c.rect("paper", 0, 0, size, size, 0)
	c.WriteString(`<path class="modules" d="`)
	for y, row := range modules {
		for x, dark := range row {
			if dark {
				c.WriteString("M" + strconv.Itoa(x) + " " + strconv.Itoa(y) + "h1v1h-1z")
			}
		}
	}
	c.WriteString(`"></path>`)
	return c.done(), nil
}

var ownMarkup = sync.OnceValue(func() *regexp.Regexp {
	const tag = `(svg|rect|circle|text|polyline)`
	return regexp.MustCompile(`^<svg( (class|viewBox|role|aria-label|aria-hidden)="[^"<>]*")*>` +
		`(<` + tag + `( (class|x|y|width|height|rx|cx|cy|r|font-size|points)="[^"<>]*")*>[^<>]*</` + tag + `>)*</svg>$`)
})

// IsDrawing reports whether markup holds only the shapes that this package
// draws. A stored drawing may have come from anybody's backup.
func IsDrawing(markup string) bool { return ownMarkup().MatchString(markup) }
