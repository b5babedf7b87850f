namespace RcReport.Engine.Codes.Clauses;

/// <summary>One requirement of the concrete code, with the number that each edition gives it.</summary>
/// <param name="name">Its key under `topics` in the language files.</param>
internal sealed class Provision(string name)
{
    public string Name { get; } = name;

    /// <summary>Its name in the reader's language.</summary>
    public Message Title => new($"topics.{Name}");

    public required Clause Sni2019 { get; init; }

    public required Clause Sni2013 { get; init; }

    public required Clause Sni2002 { get; init; }

    public required Clause Sni1991 { get; init; }

    public required Clause Aci2019 { get; init; }
}
