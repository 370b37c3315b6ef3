package book

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/snug/snug/calc/textfile"
)

const (
	backupFormat = "snug-backup"
	maxUnpacked  = 200 << 20
	// MaxFile is the size of the largest file that is read: a compressed one at the limit, in base64.
	MaxFile = textfile.MaxSize/3*4 + 1<<10
)

// MarkOfRuns is [Book.Mark] for the bolt-ups that a backup holds.
func MarkOfRuns(runs []string) string {
	if len(runs) == 0 {
		return ""
	}
	return " " + checksum(strings.Join(runs, "\n"))
}

// Backup returns the whole book but for its discarded photos, with the rows that it cannot read, and some bolt-ups.
func (b *Book) Backup(runs []string) []Parcel {
	items := itemsOf(b.withoutDiscardedPhotos(b.ordered()))
	for _, row := range slices.Sorted(maps.Values(b.unread)) {
		items = append(items, item{list: unreadList, text: quoted(row)})
	}
	for _, row := range runs {
		items = append(items, item{list: runsList, text: quoted(row)})
	}
	return parcels(backupFormat, items)
}

var errDamaged = errors.New("the file is damaged or cut short; have it sent or saved again")

func unpack(content []byte) ([]byte, error) {
	if text, isPacked := bytes.CutPrefix(content, []byte(strings.TrimSpace(packedText))); isPacked && len(content) <= MaxFile {
		var err error
		if content, err = base64.StdEncoding.AppendDecode(nil, text); err != nil {
			return nil, errDamaged
		}
	}
	if len(content) > textfile.MaxSize || !bytes.HasPrefix(content, []byte{0x1f, 0x8b}) {
		text, err := textfile.Decode(content)
		return []byte(text), err
	}
	// A first pass keeps nothing, so that a file past the limit costs no memory.
	read := func(to io.Writer) (int64, error) {
		r, err := gzip.NewReader(bytes.NewReader(content))
		if err != nil {
			return 0, err
		}
		return io.Copy(to, io.LimitReader(r, maxUnpacked+1))
	}
	size, err := read(io.Discard)
	if err != nil {
		return nil, errDamaged
	} else if size > maxUnpacked {
		return nil, errors.New("the backup unpacks to more than the limit of 200 MB")
	}
	data := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	_, err = read(data)
	return data.Bytes(), err
}

// Backup is what a backup file holds, or the file of a job that was sent.
type Backup struct {
	Format      string
	Version     int
	Part, Parts int // 0 where one file holds all
	Entries     []json.RawMessage
	Unread      []string
	Runs        []string
}

// IsJob reports whether the file is that of a job that was sent.
func (b Backup) IsJob() bool { return b.Format == jobFormat }

// IsOwnFile reports whether a file starts as a backup or a sent job does.
func IsOwnFile(content []byte) bool {
	start := content[:min(len(content), 200)]
	return bytes.Contains(start, []byte(backupFormat)) || bytes.Contains(start, []byte(`"`+jobFormat+`"`))
}

// ReadBackup reads a backup, or the file of a job.
func ReadBackup(content []byte) (Backup, error) {
	var file Backup
	data, err := unpack(content)
	if err != nil {
		return file, err
	}
	err = json.Unmarshal(data, &file)
	isKnown := file.Format == backupFormat || file.IsJob()
	switch {
	case isKnown && file.Version > version:
		return Backup{},
			fmt.Errorf("the file is of version %d, from a newer Snug; update Snug to open it", file.Version)
	case err != nil && IsOwnFile(data):
		return Backup{}, errDamaged
	case err != nil || !isKnown || file.Version != version:
		return Backup{}, errors.New("this is not a backup from Snug, nor a job that Snug sent")
	}
	return file, nil
}

// News returns the rows of a backup that the book lacks, by key, as they are written there.
// It changes nothing. If any entry is damaged, it returns no row.
func (b *Book) News(file Backup) (map[string]string, error) {
	merged := Book{entries: maps.Clone(b.entries)}
	news := map[string]string{}
	take := func(row string) bool {
		e, ok := ReadEntry(row)
		_, isKnown := b.unread[UnreadKey(row)]
		switch {
		case ok && merged.isNews(e):
			merged.Add(e)
			news[e.ID] = row
		case !ok && !isKnown && row != "":
			news[UnreadKey(row)] = row
		}
		return ok
	}
	for i, raw := range file.Entries {
		if row := string(raw); !take(row) && versionOf(row) <= version {
			return nil, fmt.Errorf("entry %d of the file is damaged", i+1)
		}
	}
	for _, row := range file.Unread {
		take(row)
	}
	return news, nil
}
