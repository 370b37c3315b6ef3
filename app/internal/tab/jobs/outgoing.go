package jobs

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/snug/snug/app/internal/book"
	"github.com/snug/snug/app/internal/browser"
	"github.com/snug/snug/app/internal/ui"
)

// outgoing is a backup or a job on its way out. The share sheet wants a tap for each of its parts.
type outgoing struct {
	name          string
	parts         []book.Parcel // those still to go
	wasDownloaded bool
	done          func(name string, outcome browser.Outcome) // after the last part; it may be nil
}

// handOver starts to hand some parts over, in place of any that wait.
func (s *Screen) handOver(name string, parts []book.Parcel, done func(name string, outcome browser.Outcome)) {
	s.outgoing = &outgoing{name: name, parts: parts, done: done}
	s.handOverNext()
}

func (s *Screen) handOverNext() {
	out := s.outgoing
	part := out.parts[0]
	file, name := part.File(), out.name
	if browser.CanShareFiles() {
		file = file.AsText()
	}
	if part.Parts > 1 {
		name += "-part-" + strconv.Itoa(part.Part) + "-of-" + strconv.Itoa(part.Parts)
	}
	name += file.Extension
	s.session.SaveFile(name, file.MediaType, file.Content, func(outcome browser.Outcome) {
		if len(out.parts) == 0 || out.parts[0].Part != part.Part {
			return // a second tap handed the same part over again
		}
		out.parts, out.wasDownloaded = out.parts[1:], out.wasDownloaded || outcome == browser.Downloaded
		if out.wasDownloaded {
			outcome = browser.Downloaded
		}
		if part.Parts > 1 {
			name = "each of the " + strconv.Itoa(part.Parts) + " parts of " + out.name
		}
		if len(out.parts) == 0 && out.done != nil {
			out.done(name, outcome)
		}
	})
}

// partsLeft offers the next part of what is too large for one file.
func (s *Screen) partsLeft(k *ui.Kit) app.UI {
	out := s.outgoing
	return ui.When(out != nil && len(out.parts) > 0 && out.parts[0].Parts > 1, func() app.UI {
		next := out.parts[0]
		return ui.Div("notice",
			ui.Text("p", "", out.name+" takes "+book.Counted(next.Parts, "file")+". Keep them all."),
			k.Button("next-part", "primary", "Save part "+strconv.Itoa(next.Part), s.handOverNext)).Attr("id", "parts-left")
	})
}
