namespace RcReport.Engine.Steps;

/// <summary>The lines on one topic at one place, such as flexure in span 2. Templates place groups.</summary>
internal sealed class Group(Worksheet book, Place place, string topic, string family)
{
    public Worksheet Book { get; } = book;

    public Place Place { get; } = place;

    /// <summary>The middle part of its steps' ids.</summary>
    public string Topic { get; } = topic;

    /// <summary>The kind of work, shared by topics with the same steps ("shear" for "shear_mid"). Labels are found by it.</summary>
    public string Family { get; } = family;

    public List<IEntry> Entries { get; } = [];

    /// <summary>Says where and what, in a heading or a table row.</summary>
    public Message? Caption { get; set; }

    /// <summary>The zone whose bars the group works on.</summary>
    public Place Zone { get; set; } = place;

    /// <summary>The face in tension, where the group is about one sign of moment.</summary>
    public Face? Tension { get; set; }

    public StrainView? Strains { get; set; }

    public ConjugateView? Conjugate { get; set; }

    public List<Chart> Charts { get; } = [];

    public IEnumerable<IEntry> AllEntries =>
        Entries.SelectMany(entry => entry is StepTable table ? table.Rows.SelectMany(row => row.Entries) : [entry]);

    public IEnumerable<Step> Steps => AllEntries.OfType<Step>();

    public IEnumerable<Check> Checks => AllEntries.OfType<Check>();

    public string IdOf(string name) => $"{(Book.Part is null ? "" : Book.Part + ".")}{(Place == Place.Member ? "" : Place + ".")}{Topic}.{name}";
}
