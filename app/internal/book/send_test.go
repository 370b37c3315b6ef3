package book_test

import (
	"bytes"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/snug/snug/app/internal/book"
)

// phone is a book that stamps its own entries.
type phone struct {
	book.Book
	name  string
	count int
}

func (p *phone) add(e book.Entry) string {
	p.count++
	id := fmt.Sprint(p.name, p.count)
	p.Add(p.Stamp(e, id, time.Now()))
	return id
}

func (p *phone) sign(t *testing.T, joint string, photos ...string) {
	t.Helper()
	j := p.Joint(joint)
	a := answerOf(t, *j)
	r := p.Sign(j, book.Record{Joint: joint, By: p.name, Applied: a.Calculated(), Photos: photos}, a, time.Now(), "1")
	p.add(book.Entry{Record: &r})
}

// send hands joints to another phone, and returns what that says.
func (p *phone) send(t *testing.T, to *phone, ids ...string) string {
	t.Helper()
	var joints []*book.Joint
	for _, id := range ids {
		joints = append(joints, p.Joint(id))
	}
	var said []string
	for _, part := range p.Send(p.Job("job"), joints) {
		content := part.File().AsText().Content
		file, err := book.ReadBackup(content)
		if err != nil || !file.IsJob() {
			t.Fatal(err)
		}
		arrival, err := to.ArrivalOf(file)
		if _, again := restore(&to.Book, content); err != nil || again != nil {
			t.Fatal(err, again)
		}
		said = append(said, arrival.Sentences...)
	}
	return strings.Join(said, " ")
}

func crew() (one, two *phone) {
	one, two = &phone{name: "one"}, &phone{name: "two"}
	list := book.Entry{Job: &book.Job{ID: "job", Name: "Shutdown"}}
	for _, id := range []string{"a", "b", "c"} {
		list.Joints = append(list.Joints, book.Joint{ID: id, Job: "job", Tag: strings.ToUpper(id), Line: "M12 8.8"})
	}
	one.add(list)
	one.add(book.Entry{Job: &book.Job{ID: "other", Name: "Private"}, Joints: []book.Joint{{ID: "x", Job: "other"}}})
	return one, two
}

func says(t *testing.T, got string, want ...string) {
	t.Helper()
	for _, text := range want {
		if !strings.Contains(got, text) {
			t.Errorf("“%s” lacks “%s”", got, text)
		}
	}
}

func TestSomeJointsGoAndTheirRecordsComeBack(t *testing.T) {
	one, two := crew()
	one.add(book.Entry{Record: &book.Record{Joint: "b", Notes: "a draft"}})
	says(t, one.send(t, two, "b"), "“Shutdown” is new", "1 joint came: B.")
	if _, drafts := two.Records("b"); len(two.Jobs(false)) != 1 || two.Joint("a") != nil || drafts != nil {
		t.Error("more came than was sent")
	}
	unwanted := two.add(book.Entry{Photo: &book.Photo{JPEG: "AAAA"}})
	two.sign(t, "b", two.add(book.Entry{Photo: &book.Photo{JPEG: "BBBB"}}))
	says(t, two.send(t, one, "b"), "Signed records came for 1 joint: B by two.", "1 photo came.")
	if _, came := one.Photo(unwanted); came || len(one.Find("job", book.Any, "")) != 3 {
		t.Error("a photo that no record has came too, or the job changed")
	}
	says(t, two.send(t, one, "b"), "already has everything")
	says(t, one.send(t, two, "a", "b", "c"), "2 joints came: A, C.")
}

func TestAMergeSaysWhatClashes(t *testing.T) {
	one, two := crew()
	one.send(t, two, "a", "b", "c")
	changed := *one.Joint("b")
	changed.Line = "M12 8.8 moly"
	one.add(book.Entry{Joints: []book.Joint{changed, {ID: "d1", Job: "job", Tag: "D", Line: "M8"}}})
	one.add(book.Entry{Removal: &book.Removal{Of: "c", Removed: true}})
	one.sign(t, "a")
	two.add(book.Entry{Joints: []book.Joint{{ID: "d2", Job: "job", Tag: "D", Line: "M8"}}})
	for _, id := range []string{"a", "b", "c"} {
		two.sign(t, id)
	}
	says(t, two.send(t, one, "a", "b", "c", "d2"), "A: signed twice", "B: joint changed after signing",
		"share a tag: D", "back with a record: C")
	if one.Joint("b").Line != changed.Line {
		t.Error("the file undid a later change")
	}
	says(t, one.send(t, two, "b"), "B is now “M12 8.8 moly”, and was “M12 8.8”")
}

func TestWhateverIsWrittenRestores(t *testing.T) {
	one, two := crew()
	var photos []string
	for i := range 45 {
		photos = append(photos, one.add(book.Entry{Photo: &book.Photo{JPEG: fmt.Sprint(i) + strings.Repeat("A", 1<<20)}}))
	}
	one.sign(t, "a", photos...)
	says(t, one.send(t, two, "a"), "A by one", "part 1 of 3", "part 3 of 3")
	one.add(book.Entry{Record: &book.Record{Joint: "b", Notes: strings.Repeat("n", 21<<20)}}) // larger than any file

	var spare book.Book
	for _, part := range slices.Backward(one.Backup(nil)) {
		if _, err := restore(&spare, part.File().AsText().Content); err != nil {
			t.Fatalf("part %d: %v", part.Part, err)
		}
	}
	for _, b := range []*book.Book{&spare, &two.Book} {
		for _, id := range photos {
			want, _ := one.Photo(id)
			if got, _ := b.Photo(id); got != want {
				t.Fatalf("photo %s did not arrive", id)
			}
		}
	}
	if spare.Mark() != one.Mark() {
		t.Error("the backup restores to another book")
	}
}

func TestAVersion1JobOpensWhole(t *testing.T) {
	file, err := os.ReadFile("testdata/job-v1.json")
	if err != nil {
		t.Fatal(err)
	}
	b := restored(t, file)
	job := b.Job("job")
	if again := b.Send(job, b.Find("job", book.Any, ""))[0].File().Content; !bytes.Equal(again, file) {
		t.Errorf("it is sent on as\n%s", again)
	}
	says(t, reportOf(b, job).Body(), "Tank farm", "Example Bolting", "ticked as a whole), wrench W-2", "data:image/jpeg;base64,/9j/")
	if r := b.Standing(b.Joint("fl-200"))[0]; r.WitnessSignature == "" || len(r.Uses) != 5 {
		t.Errorf("the record is %+v", r)
	}
}

func TestADiscardedPhotoStaysOutOfBackupsUnlessARecordShowsIt(t *testing.T) {
	one, two := crew()
	photo := func(isRemoved bool) string {
		id := one.add(book.Entry{Photo: &book.Photo{JPEG: "AAAA"}})
		one.add(book.Entry{Removal: &book.Removal{Of: id, Removed: isRemoved}})
		return id
	}
	discarded, signed, loose := photo(true), photo(true), photo(false)
	one.sign(t, "a", signed)
	if _, err := restore(&two.Book, one.Backup(nil)[0].File().Content); err != nil {
		t.Fatal(err)
	}
	for id, want := range map[string]bool{discarded: false, signed: true, loose: true} {
		if _, came := two.Photo(id); came != want {
			t.Errorf("photo %s came: %t", id, came)
		}
	}
}
