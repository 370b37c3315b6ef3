// Package book holds the jobs, joints, records and wrenches, as a log of entries.
//
// A change is an entry with an id of its own. Only the page that made one rewrites
// it, as the user types on, and a signed one never. So two tabs cannot overwrite
// each other and two logs merge by their union. What the user sees is the
// entries played in order. docs/jobs.md describes the format.
package book

import (
	"encoding/json"
	"time"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/unit"
)

const version = 1

// Entry is one change.
type Entry struct {
	Version int       `json:"version"`
	ID      string    `json:"id"`
	At      time.Time `json:"at"`

	Job     *Job     `json:"job,omitempty"`
	Joints  []Joint  `json:"joints,omitempty"`
	Record  *Record  `json:"record,omitempty"`
	Wrench  *Wrench  `json:"wrench,omitempty"`
	Removal *Removal `json:"removal,omitempty"`
	Photo   *Photo   `json:"photo,omitempty"`

	stored string // the text that it was read from, with any keys that this version does not know
}

// Job is a set of joints.
type Job struct {
	ID      string `json:"id"`
	Name    string `json:"name"`
	Site    string `json:"site,omitempty"`
	Company string `json:"company,omitempty"`
}

// Joint is a calculation under a tag.
type Joint struct {
	ID          string `json:"id"`
	Job         string `json:"job"`
	Tag         string `json:"tag"`
	Description string `json:"description,omitempty"`
	Quantity    string `json:"quantity,omitempty"`
	Line        string `json:"line"`
	JointFile   string `json:"joint_file,omitempty"`
	Preload     string `json:"preload,omitempty"` // what a list gave beside its torque
	Problem     string `json:"problem,omitempty"` // why it has no answer

	// These were worked out when it was saved: to find alike joints by, to notice
	// that a later Snug gives another torque, and to list the dangerous ones first.
	Bolt        string      `json:"bolt,omitempty"`
	Torque      unit.Torque `json:"torque_Nmm,omitempty"`
	IsDangerous bool        `json:"dangerous,omitempty"`
}

// Removal deletes a job, a joint, a wrench or the entry of a draft or a photo, or brings it back.
type Removal struct {
	Of      string `json:"of"`
	Removed bool   `json:"removed"`
}

// Record says how a joint was tightened. It is a draft until it is signed.
type Record struct {
	Joint    string `json:"joint"`
	Follows  string `json:"follows,omitempty"`  // the entry of the draft that this one carries on
	Corrects string `json:"corrects,omitempty"` // the entry of the signed record that this one corrects

	Specified unit.Given[unit.Torque] `json:"specified,omitzero"`
	OfLine    unit.Given[unit.Torque] `json:"specified_by_line,omitzero"` // what the joint's line gave, when it was last looked at
	Applied   unit.Given[unit.Torque] `json:"applied,omitzero"`
	Passes    []string                `json:"passes,omitempty"`
	Guided    string                  `json:"guided_line,omitempty"` // the line of the guided bolt-up that ticked them
	Wrench    Wrench                  `json:"wrench,omitzero"`       // of the last torque, as it was then
	Uses      []WrenchUse             `json:"wrench_by_pass,omitempty"`
	By        string                  `json:"by,omitempty"`
	Witness   string                  `json:"witness,omitempty"`
	When      string                  `json:"when,omitempty"` // local time, 2006-01-02T15:04
	Notes     string                  `json:"notes,omitempty"`
	Signature string                  `json:"signature,omitempty"` // SVG path data
	Typed     bool                    `json:"typed,omitempty"`     // signed by the typed name, and not drawn

	WitnessSignature string   `json:"witness_signature,omitempty"`
	WitnessTyped     bool     `json:"witness_typed,omitempty"`
	Photos           []string `json:"photos,omitempty"` // the ids of their entries

	Signed *Signed `json:"signed,omitempty"`
}

// Signed is what a record keeps from the moment of signing. It is never recalculated.
type Signed struct {
	At       time.Time `json:"at"`
	Snug     string    `json:"snug"` // the version that made the figures
	Tag      string    `json:"tag"`
	Warnings []string  `json:"warnings,omitempty"` // those shown at entry
	Basis    Basis     `json:"basis"`
	Line     string    `json:"joint_line,omitempty"` // as the joint had it
	Unticked []string  `json:"unticked,omitempty"`   // the passes of the plan that were not ticked
}

// Basis is a calculation as it was shown.
type Basis struct {
	Line       string                  `json:"line"`
	Calculated unit.Given[unit.Torque] `json:"calculated,omitzero"`
	// Then is what the target has beside a torque, or in its place: "+ 90°", "pump at 968 bar".
	Then     string       `json:"then,omitempty"`
	Verdict  calc.Verdict `json:"verdict"`
	IsCheck  bool         `json:"joint_check,omitempty"` // of the joint in service, whose loads and factors the summary has
	Accuracy unit.Share   `json:"accuracy,omitempty"`    // that the method needs of a wrench
	Summary  []string     `json:"summary"`
	Notes    []string     `json:"notes"`
	Codes    []calc.Code  `json:"codes,omitempty"`
	Working  []string     `json:"working"`
	Drawings []string     `json:"drawings,omitempty"`
}

// Text returns the entry as it is stored, or "" if it holds what JSON cannot.
func (e Entry) Text() string {
	if e.stored != "" {
		return e.stored
	}
	data, _ := json.Marshal(e)
	return string(data)
}

// ReadEntry reads a stored entry. It fails for one that is damaged or of a later version.
func ReadEntry(text string) (Entry, bool) {
	var e Entry
	light, picture := cutPicture(text)
	light, joints := cutJoints(light)
	err := json.Unmarshal([]byte(light), &e)
	if joints != nil {
		e.Joints = joints
	}
	if e.Photo != nil && picture != "" {
		e.Photo.JPEG = picture
	}
	if e.Version < version {
		e = Entry{}
		err = json.Unmarshal([]byte(migrated(text, version, migrations)), &e)
	}
	e.stored = text
	isBroken := err != nil || e.Version != version || !isID(e.ID) || e.At.IsZero()
	if isBroken {
		return e, false
	}
	whole := e.Job != nil || len(e.Joints) > 0 || e.Record != nil || e.Wrench != nil ||
		e.Removal != nil || e.Photo != nil
	whole = whole && (e.Job == nil || isID(e.Job.ID)) && (e.Record == nil || isID(e.Record.Joint)) &&
		(e.Wrench == nil || isID(e.Wrench.ID)) && (e.Removal == nil || isID(e.Removal.Of))
	for _, j := range e.Joints {
		whole = whole && isID(j.ID) && isID(j.Job)
	}
	return e, whole
}

// isID reports whether a text can be an id, which stands in addresses as it is.
func isID(id string) bool {
	for _, c := range []byte(id) {
		isForeign := c != '-' && (c < '0' || c > '9') && (c < 'a' || c > 'z')
		if isForeign {
			return false
		}
	}
	return id != "" && len(id) <= 64
}

func (e Entry) isSigned() bool { return e.Record != nil && e.Record.Signed != nil }
