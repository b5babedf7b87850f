namespace RcReport.Engine.Codes.Clauses;

/// <summary>How well a clause is supported. None has been compared with a printed standard.</summary>
internal enum Evidence
{
    /// <summary>Both the number and the rule were found in a secondary source.</summary>
    Corroborated,

    /// <summary>Only the number, only the rule, or only a part was found.</summary>
    Partial,

    /// <summary>From general knowledge; no source was found.</summary>
    Uncorroborated,

    /// <summary>Too uncertain to apply: the rule is listed as not checked.</summary>
    Doubtful,

    /// <summary>The edition has no such rule.</summary>
    Absent,
}

/// <summary>
/// The number that one edition gives a provision, and how well it is supported. A leading T marks a table.
/// </summary>
internal readonly record struct Clause(string Number, Evidence Evidence)
{
    public static Clause Absent => new("", Evidence.Absent);

    public static Clause Corroborated(string number) => new(number, Evidence.Corroborated);

    public static Clause Partial(string number) => new(number, Evidence.Partial);

    public static Clause Uncorroborated(string number) => new(number, Evidence.Uncorroborated);

    public static Clause Doubtful(string number) => new(number, Evidence.Doubtful);
}
