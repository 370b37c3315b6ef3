package pdf

import (
	"bytes"
	"encoding/base64"
	"image/jpeg"
	"slices"
	"strconv"

	"codeberg.org/go-pdf/fpdf"

	"github.com/snug/snug/internal/paper"
)

func (w *writer) writeBlock(b paper.Block, following []paper.Block) {
	top := w.y
	if b.Heading != "" {
		w.need(keptTogether + heightKeptWhole(b))
		w.paragraph(b.Heading, font{size: 10.5, isBold: true})
		w.y += 0.5
	}
	for _, text := range b.Paragraphs {
		w.paragraph(text, fontOf(b.Style))
	}
	w.factsAndDrawings(b.Facts, b.Drawings)
	if b.Table != nil && b.Table.Fills {
		w.fill(*b.Table, w.bottom-w.y-w.heightOfParagraphs(following)-gap)
	} else if b.Table != nil {
		w.table(*b.Table)
	}
	w.signatures(b.Signatures)
	w.photos(b.Photos)
	if w.y != top {
		w.y += gap
	}
}

func heightKeptWhole(b paper.Block) float64 {
	if len(b.Photos) > 0 {
		return photoHeight - keptTogether + 6
	}
	return 0
}

func (w *writer) paragraph(text string, f font) {
	for _, l := range w.wrap(text, f, w.width) {
		w.need(f.lineHeight())
		w.letter(l, margin, w.y)
		w.y += f.lineHeight()
	}
}

func (w *writer) heightOfParagraphs(blocks []paper.Block) (height float64) {
	for _, b := range blocks {
		f := fontOf(b.Style)
		for _, text := range b.Paragraphs {
			height += float64(len(w.wrap(text, f, w.width))) * f.lineHeight()
		}
		height += gap
	}
	return height
}

func (w *writer) factsAndDrawings(facts []paper.Fact, drawings []string) {
	const nameWidth = 34.0
	drawingWidth, left := 62.0, margin+w.width-62
	if len(facts) == 0 {
		drawingWidth, left = 0.44*w.width, margin+0.28*w.width
	}
	sheet, width, drawnTo := w.PageNo(), w.width, w.y
	if len(drawings) > 0 {
		width -= drawingWidth + 2*gap
	}
	for _, svg := range drawings {
		drawnTo += w.drawing(svg, left, drawnTo, drawingWidth) + gap
	}
	for _, fact := range facts {
		w.row([]cell{{text: fact.Name, font: font{size: 9.5, colour: grey}, width: nameWidth},
			{text: fact.Value, font: fontOf(paper.Strong), width: width - nameWidth}}, nil)
	}
	if w.PageNo() == sheet {
		w.y = max(w.y, drawnTo-gap)
	}
}

func (w *writer) signatures(all []paper.Signature) {
	if len(all) == 0 {
		return
	}
	const boxHeight, mostLines = 22.0, 2
	width, name := (w.width+2*gap)/float64(len(all))-2*gap, fontOf(paper.Strong)
	w.need(boxHeight + (mostLines+1)*name.lineHeight())
	top, lowest := w.y, w.y
	for i, s := range all {
		x, box := margin+float64(i)*(width+2*gap), top+name.lineHeight()+0.5
		w.letter(w.line(s.Role, font{size: 9.5, colour: grey}), x, top)
		w.pen(hairline, rule)
		w.Rect(x, box, width, boxHeight, "D")
		w.letter(w.line(s.Remark, fontOf("")), x+gap, box+(boxHeight-name.lineHeight())/2)
		w.strokes(s.Strokes, x+gap, box, boxHeight/paper.SignatureHeight)
		y := box + boxHeight + 0.5
		for _, l := range w.wrapAtMost(s.Name, name, width, mostLines) {
			w.letter(l, x, y)
			y += name.lineHeight()
		}
		lowest = max(lowest, y)
	}
	w.y = lowest
}

const photoHeight = 40.0

// photos sets photos in rows, all of one height. A row that ends a page is as high as there is room for.
func (w *writer) photos(places []int) {
	if len(places) == 0 {
		return
	}
	const across = 3
	width := (w.width+gap)/across - gap
	for row := range slices.Chunk(places, across) {
		w.need(photoHeight)
		height := photoHeight
		if len(places) <= across {
			height = min(max(w.bottom-w.y, photoHeight), 4*width/3)
		}
		for i, place := range row {
			w.photo(place, margin+float64(i)*(width+gap), width, height)
		}
		w.y += height + gap
	}
}

func (w *writer) photo(place int, x, width, height float64) {
	var file []byte
	if place >= 0 && place < len(w.doc.Photos) {
		file, _ = base64.StdEncoding.DecodeString(w.doc.Photos[place]) // what is damaged is no JPEG
	}
	size, err := jpeg.DecodeConfig(bytes.NewReader(file))
	name, options := "photo "+strconv.Itoa(place), fpdf.ImageOptions{ImageType: "jpg"}
	if err == nil && size.Width*size.Height > 0 && w.Ok() {
		w.RegisterImageOptionsReader(name, options, bytes.NewReader(file))
		if w.Ok() {
			scale := min(width/float64(size.Width), height/float64(size.Height))
			w.ImageOptions(name, x, w.y, scale*float64(size.Width), 0, false, options, 0, "")
			return
		}
		w.ClearError()
	}
	w.letter(w.line("A photo is missing or damaged.", fontOf(paper.Alert)), x, w.y)
}
