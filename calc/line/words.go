package line

// says gives the phrases, separated by |, that put a word into a slot.
// Spaces, hyphens and points between the parts of a phrase do not matter.
type says struct {
	slot    slotName
	word    string
	phrases string
}

// Two lubricants that are not kept: they say only that there is one.
const (
	someLubricant = "lubricated"
	somePaste     = "paste"
)

func boltWords() []says {
	const hv = "hv|din 6914|en 14399-4"
	return []says{
		{seriesSlot, "coarse", "coarse|unc|nc|unrc|course thread"},
		{seriesSlot, "fine", "fine|unf|nf|unrf|din 960|din 961|iso 8765|iso 8676"},
		{seriesSlot, "8UN", "8un|un8"},

		{headSlot, "hex", "hex|hexagon|hexagonal|hhcs|din 931|din 933|din 960|din 961|iso 4014|iso 4017|iso 8765|iso 8676"},
		{headSlot, "heavy hex", "heavy hex|heavy hexagon|hvy hex|en 14399|en 14399-3|" + hv},
		{headSlot, "socket", "socket|hex socket|hexagon socket|socket hex|shcs|allen|inbus|cap head|din 912|iso 4762|asme b18.3"},
		{gradeSlot, "10.9", hv},
		{"structural", "", "structural|hsfg|hr|en 14399|en 14399-3|" + hv},

		{finishSlot, "plain", "plain|bare|uncoated|unplated|ungalvanised|ungalvanized|self colour|self color|as received"},
		{finishSlot, "black oxide", "black oxide|black|blackened|black oxided|blued"},
		{finishSlot, "zinc", "zinc|zinc plated|zinc plate|zinc plating|zinc coated|zinced|yellow zinc|clear zinc|bright zinc|zn|zp|bzp|yzp|" +
			"electroplated|electro galvanised|electro galvanized|electro zinc"},
		{finishSlot, "galvanised", "galvanised|galvanized|galv|galvanising|galvanizing|hdg|hot dip|hot dipped|hot dip zinc|hot dipped zinc"},
		{finishSlot, "cadmium", "cadmium|cadmium plated|cad|cad plated"},
		{finishSlot, "PTFE", "ptfe|teflon|xylan|fluoropolymer"},

		{lubricantSlot, "dry", "dry|unlubricated|unlubed|unoiled|ungreased|oil free|grease free|lubricant free|lube free|degreased"},
		{lubricantSlot, "oiled", "oiled|oil|oily|oiling|engine oil|machine oil|motor oil|sae 10 oil|sae 20 oil|sae 30 oil|sae 40 oil"},
		{lubricantSlot, someLubricant, "lubricated|lubed|lube|lub|lubrication|lubricant|lubricants|lubricate|lubricating|greased|grease|wet"},
		{lubricantSlot, somePaste, "paste|compound"},
		{lubricantSlot, "anti-seize", "anti-seize|anti sieze|never seez|never seize"},
		{lubricantSlot, "copper anti-seize", "copper anti-seize|copper paste|copper grease|copper slip|copaslip|copper based|copper lubricant|copper graphite"},
		{lubricantSlot, "nickel anti-seize", "nickel anti-seize|nickel paste|nickel grease|nickel based|nickel lubricant|nickel graphite"},
		{lubricantSlot, "moly", "moly|molybdenum|molybdenum disulfide|molybdenum disulphide|mos2|molykote|moly dry film|dry film moly|dry moly"},
		{lubricantSlot, "waxed", "waxed|wax|beeswax"},

		{"root area", "", "root area|root|minor area"},
		{"vdi", "", "vdi|vdi 2230"},
		{"dynamic", "", "dynamic|dynamically|dynamic load|dynamic loads|vibration|vibrations|vibrating|cyclic|cyclic load|fatigue|alternating|alternating load|pulsating"},
		{"lock nut", "", "lock nut|lock nuts|locking nut|self locking|nyloc|nylock|nylon insert|nylon lock nut|nylon lock nuts|stover|din 985|din 982|din 980|iso 7040|iso 10511"},

		{methodSlot, "torque wrench", "torque wrench|by torque wrench|click wrench"},
		{methodSlot, "by feel", "by feel|by hand"},
		{methodSlot, "impact wrench", "impact wrench|impact|impact driver|impact gun|rattle gun"},
		{methodSlot, "by angle", "by angle|torque plus angle|torque and angle|angle controlled|turn of nut|turn of the nut"},
		{methodSlot, "indicating washer", "indicating washer|load indicating washer|dti"},
		{methodSlot, "tensioner", "tensioner|hydraulic tensioner|tensioning|hydraulic tensioning"},
		{methodSlot, "ultrasonic", "ultrasonic|ultrasonically|ultrasound"},
		{methodSlot, "by micrometer", "by micrometer|by stretch|by elongation"},

		{angleSlot, "0", "in line|straight ahead"},
		{angleSlot, "90", "right angle|right angles"},
		{angleSlot, "180", "turned back|backwards|reversed"},
	}
}

// role is the work that a phrase does on the phrases around it.
type role int

const (
	noRole role = iota
	filler
	negation
	toward
	origin
	conversion
	pumping
	stepping
	bareLoad
	metricSystem
	inchSystem
)

var roles = map[role]string{
	filler: "a|an|the|for|of|on|in|with|and|or|at|as|by|is|are|be|it|its|this|that|my|our|i|we|me|you|do|does|should|would|will|can|could|must|need|needs|needed|" +
		"too|but|just|help|safely|initial|want|have|has|having|get|give|gives|gets|what|whats|what's|which|how|much|tight|when|if|please|tell|show|find|calculate|calculating|calc|compute|determine|" +
		"estimate|work out|look up|required|require|requires|recommended|correct|proper|right|suitable|appropriate|specified|spec|specs|specification|given|desired|" +
		"target|standard|normal|typical|about|approx|approximately|use|using|used|under|apply|applied|achieve|reach|produce|produces|develop|generate|result|resulting|" +
		"tighten|tightening|tightened|torqued|torquing|torques|set|setting|value|values|figure|measured|assuming|assume|based|made|each|per bolt|size|sizes|nominal|" +
		"bolt|bolts|screw|screws|cap screw|cap screws|machine screw|stud|studs|nut|nuts|fastener|fasteners|rod|threaded|anchor|washer|washers|flat washer|hardened washer|hardened washers|plate|plates|headed|" +
		"steel|carbon steel|alloy steel|high tensile|high strength|grade|gr|class|cl|property class|strength|astm|asme|iso|din|en|sae|ansi|iso 898|iso 898-1|iso 3506|iso 3506-1|" +
		"din 934|iso 4032|din 976|din 975|2h|a194|a194 2h|a194 grade 2h|grade 2h|gr 2h|un|unr|2a|3a|2b|class 2a|class 3a|6g|6h|4g6g|rh|lh|left hand|right hand|" +
		"finish|surface|coating|coated|plated|plating|condition|conditions|light|lightly|well|clean|new|static|loading|loaded|subject|subjected|" +
		"joint|connection|application|assembly|coefficient|method|chart|table|manual|says|verdict|safe|ok|" +
		"flange|flanges|pipe|rf|raised face|ff|flat face|sch 40|sch 80|schedule 40|schedule 80|wn|weld neck|b16.5|en 1092|en 1092-1|pcc-1|gasket|circle|wheel|cover|ring|tower|pattern|rectangle|rectangular|base plate|" +
		"aisc|rcsc|sc|tc|lrfd|uls|en 1090|en 1090-2|slip|slip critical|slip resistance|" +
		",|;|:|(|)|[|]|?|!|=|~|&|+|@|-|.|*|/|_",
	negation:     "not|no|non|without|never",
	toward:       "to|into|>",
	origin:       "from",
	conversion:   "convert|converted|converting|conversion",
	pumping:      "pump|pump factor|pump table|pump pressure|hydraulic wrench|hydraulic torque wrench",
	stepping:     "passes|steps|stages",
	bareLoad:     "load|loads",
	metricSystem: "metric",
	inchSystem:   "inch|imperial|unified",
}

// remarks are the phrases that change nothing, where the user may think they do.
var remarks = map[string]string{
	"flange bolt":          "“%s” is taken as a bolt in a flange. A bolt with a flanged head needs its maker's torque.",
	"minimum|min|lowest":   "“%s” does not change the target, which is the middle of the band. For a least preload, raise the target until the band starts there.",
	"set screw|set screws": "“%s” is taken as a fully threaded hex bolt. A headless one needs its maker's torque.",
	"wheel nut|wheel nuts|wheel bolt|wheel bolts|lug nut|lug nuts": "“%s”: a cone or ball seat takes another torque. Use the vehicle maker's.",
	"used bolt|used bolts|old bolt|old bolts|reused":               "“%s”: the figures are for new threads. Worn or stretched ones may reach another preload.",
	"lock washer|lock washers|spring washer|spring washers":        "“%s” does not change the answer. A toothed or wedge washer needs its maker's K.",
	"maximum|max|highest": "“%s” does not change the target. For the highest permitted preload, write “vdi” with the lowest µ.",
}

// refusals are the phrases that would change the answer in a way that Snug
// has no figures for.
var refusals = map[string]string{
	"aluminium|aluminum|brass|bronze|nylon|plastic|inconel|monel|duplex|cast iron|wood|timber|concrete": "Snug has no bolt grade for “%s”. If the bolt is made of it, " +
		"give its strength, such as “yield 240 MPa”. If the clamped part is, check the joint under Joint.",
	"wd 40|molykote 1000|loctite|threadlocker|thread locker|thread lock|phosphate|phosphated|dacromet|geomet|zinc flake|zinc nickel|nickel plated|chrome|chromed|graphite|rusty|painted|sherardized": "Snug has no nut factor for “%s”. " +
		"Give its maker's figure, such as “K 0.18” or “mu 0.12”.",
	"copper|nickel": "Does “%s” mean the anti-seize? Then add “anti-seize”. For a plating or a bolt of that metal, give its K and its strength.",
	"countersunk|csk|button|button head|flat head|pan head|low head|flanged|flange head|flange nut|serrated|grub|iso 7380|iso 10642|din 7991|din 7984|din 6921": "Snug's heads are hex, heavy hex and socket. " +
		"“%s” bears or holds differently: use its maker's torque.",
	"npt|nptf|bsp|bspt|bspp|bsw|bsf|whitworth|acme|trapezoidal|buttress": "Snug covers ISO metric and Unified threads, not “%s”.",
	"rtj|ring joint|ring type joint":                                     "Snug has no figures for “%s”. Leave it out, and give the site's torque or stud stress.",
	"unef|extra fine":                                                    "For “%s”, give the threads per inch in its place, such as 1/2-28.",
	"with or without|with and without":                                   "“%s” asks for two answers. Ask for one at a time, or compare them under Chart.",
	"ton|tons":                                                           "“%s” may be metric, short or long. Write “tonne”, “short ton” or “long ton”.",
}
