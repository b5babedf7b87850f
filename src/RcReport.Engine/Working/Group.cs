namespace RcReport.Engine.Working;

/// <summary>The lines on one topic at one place in a member. Templates arrange a report by groups.</summary>
internal sealed class Group(Worksheet book, IPlace? place, string topic, string family)
{
    public Worksheet Book { get; } = book;

    /// <summary>Where in the member it is; null for the member as a whole.</summary>
    public IPlace? At { get; } = place;

    /// <summary>The middle part of its steps' ids.</summary>
    public string Topic { get; } = topic;

    /// <summary>
    /// The sort of work, shared by topics with the same steps ("shear" for "shear_mid"). Labels are found by it.
    /// </summary>
    public string Family { get; } = family;

    /// <summary>Its lines in the order of the working. A table is one line.</summary>
    public List<IEntry> Entries { get; } = [];

    /// <summary>Says where and what, in a heading or a table row.</summary>
    public Message? Caption { get; set; }

    /// <summary>What the member's kind keeps about the group, for its design and its figures.</summary>
    public object? Notes { get; set; }

    public List<Chart> Charts { get; } = [];

    /// <summary>Its lines, with those of every row in place of each table.</summary>
    public IEnumerable<IEntry> AllEntries =>
        Entries.SelectMany(entry => entry is StepTable table ? table.Rows.SelectMany(row => row.Entries) : [entry]);

    public IEnumerable<Step> Steps => AllEntries.OfType<Step>();

    public IEnumerable<Check> Checks => AllEntries.OfType<Check>();

    /// <summary>The id of a step or a check in this group: part.place.topic.name, less what does not apply.</summary>
    public string IdOf(string name)
    {
        var partPrefix = Book.Part is null ? "" : Book.Part + ".";
        var placePrefix = At is null || At.Id == "" ? "" : At.Id + ".";
        return $"{partPrefix}{placePrefix}{Topic}.{name}";
    }
}
