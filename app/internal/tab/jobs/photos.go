package jobs

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/snug/snug/app/internal/book"
	"github.com/snug/snug/app/internal/browser"
	"github.com/snug/snug/app/internal/session"
	"github.com/snug/snug/app/internal/ui"
)

func (s *Screen) photos(k *ui.Kit, j *book.Joint, r *book.Record, changed func()) app.UI {
	shown := ui.Each(r.Photos, func(i int, id string) app.UI {
		photo, _ := s.store.Photo(id)
		name := "Photo " + strconv.Itoa(i+1)
		return ui.Div("photo", app.ElemSelfClosing("img").Attr("alt", name).Attr("src", photo.Address()),
			k.Button(ui.ID("photo-remove", i), "", "✕", func() {
				r.Photos = slices.Delete(slices.Clone(r.Photos), i, i+1)
				changed()
				s.discardPhoto(id, j.ID, i)
			}).Attr("aria-label", "Remove "+strings.ToLower(name)))
	})
	add := func(id, label string, fromCamera bool) app.UI {
		return k.PhotoButton(id, label, fromCamera, func() { s.addPhoto(id, j.ID) })
	}
	return ui.Div("stack", ui.When(len(shown) > 0, func() app.UI { return ui.Div("photos", shown...) }),
		ui.When(s.photosComing > 0, func() app.UI {
			return ui.Text("p", "note", "Saving the photo…").Attr("role", "status")
		}),
		ui.When(len(r.Photos) < book.MostPhotos, func() app.UI {
			return ui.Div("actions", add("photo-take", "Take a photo", true), add("photo-choose", "Choose one", false))
		})).Attr("id", "photos")
}

func (s *Screen) attachPhoto(id, joint string, place int) {
	j := s.store.Joint(joint)
	a, _ := j.Answer(s.session.Style())
	r := s.draft(j, a)
	r.Photos = slices.Insert(slices.Clone(r.Photos), min(place, len(r.Photos)), id)
	s.keep(r)
}

// discardPhoto keeps a photo that has left a joint's draft out of backups, and offers to put it back.
func (s *Screen) discardPhoto(id, joint string, place int) {
	s.store.save(book.Entry{Removal: &book.Removal{Of: id, Removed: true}})
	s.session.Offer(session.Toast{Text: "Photo removed", Action: "Undo", Do: func() {
		if _, drafts := s.store.Records(joint); drafts == nil {
			s.session.Say("That record is closed. Add the photo to a correction.")
			return
		}
		s.store.bringBack(id)
		s.attachPhoto(id, joint, place)
	}})
}

// addPhoto puts the picture that is in a file input into the book, and then into a joint's draft.
func (s *Screen) addPhoto(input, joint string) {
	s.photosComing++
	end := func(id string, err error) {
		if s.photosComing--; err != nil {
			s.session.Say("The photo was not added: " + err.Error() + ".")
			return
		}
		s.attachPhoto(id, joint, book.MostPhotos)
	}
	s.session.Async(func() func() {
		jpeg, err := browser.ReadChosenPhoto(input)
		return func() {
			if err != nil {
				end("", err)
				return
			}
			id := session.NewID()
			s.store.persist()
			s.store.Commit(book.Entry{Photo: &book.Photo{JPEG: jpeg}}, id, time.Now(), func(err error) { end(id, err) })
		}
	})
}
