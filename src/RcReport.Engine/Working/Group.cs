namespace RcReport.Engine.Working;

/// <summary>The lines on one topic at one place, such as flexure in span 2. Templates place groups.</summary>
internal sealed class Group(Worksheet book, IPlace? place, string topic, string family)
{
    public Worksheet Book { get; } = book;

    /// <summary>Where in the member it is; null for the member as a whole.</summary>
    public IPlace? At { get; } = place;

    /// <summary>The middle part of its steps' ids.</summary>
    public string Topic { get; } = topic;

    /// <summary>The kind of work, shared by topics with the same steps ("shear" for "shear_mid"). Labels are found by it.</summary>
    public string Family { get; } = family;

    public List<IEntry> Entries { get; } = [];

    /// <summary>Says where and what, in a heading or a table row.</summary>
    public Message? Caption { get; set; }

    /// <summary>What the member's kind keeps about the group, for its design and its figures.</summary>
    public object? Notes { get; set; }

    public List<Chart> Charts { get; } = [];

    public IEnumerable<IEntry> AllEntries =>
        Entries.SelectMany(entry => entry is StepTable table ? table.Rows.SelectMany(row => row.Entries) : [entry]);

    public IEnumerable<Step> Steps => AllEntries.OfType<Step>();

    public IEnumerable<Check> Checks => AllEntries.OfType<Check>();

    public string IdOf(string name) =>
        $"{(Book.Part is null ? "" : Book.Part + ".")}{(At is { Id: not "" } ? At.Id + "." : "")}{Topic}.{name}";
}
