package book

import (
	"slices"
	"strings"
)

// MostPhotos is how many photos one record takes.
const MostPhotos = 12

// Photo is a picture that a record names by its entry's id.
type Photo struct {
	JPEG string `json:"jpeg"` // in base64
}

// Photo returns a photo, if the book has it.
func (b *Book) Photo(id string) (Photo, bool) {
	if p := b.entries[id].Photo; p != nil {
		return *p, true
	}
	return Photo{}, false
}

// withoutDiscardedPhotos leaves out the photos that were removed from a draft, and that no record shows.
func (b *Book) withoutDiscardedPhotos(entries []Entry) []Entry {
	s, isShown := b.state(), map[string]bool{}
	for _, records := range s.records {
		for _, e := range records {
			for _, id := range e.Record.Photos {
				isShown[id] = true
			}
		}
	}
	return slices.DeleteFunc(entries, func(e Entry) bool { return e.Photo != nil && s.removed[e.ID] && !isShown[e.ID] })
}

// Address returns the photo as the source of an image.
func (p Photo) Address() string { return "data:image/jpeg;base64," + p.JPEG }

// cutPicture takes the picture out of a photo's entry, which spares reading it as JSON and keeping it twice.
func cutPicture(entry string) (light, picture string) {
	const before, after = `"photo":{"jpeg":"`, `"}}`
	start := strings.Index(entry[:min(len(entry), 200)], before) + len(before)
	picture, isAtEnd := strings.CutSuffix(entry[min(start, len(entry)):], after)
	if start < len(before) || !isAtEnd || !isPlain(picture) {
		return entry, ""
	}
	return entry[:start] + after, picture
}

// isPlain reports whether a text stands for itself in a JSON string.
func isPlain(text string) bool {
	for i := range len(text) {
		if c := text[i]; c < ' ' || c == '"' || c == '\\' {
			return false
		}
	}
	return true
}
