namespace RcReport.Engine.Working;

/// <summary>
/// Where a step comes from: a clause of a standard, a published method, or a principle such as statics.
/// </summary>
/// <param name="Kind">Which of these it is.</param>
/// <param name="Name">The standard, the authors, or the principle's key in the language files.</param>
/// <param name="Clause">The clause number. A leading T marks a table.</param>
internal sealed record Source(SourceKind Kind, string Name, string Clause = "")
{
    public static readonly Source Input = Principle("input");
    public static readonly Source Assumption = Principle("assumption");
    public static readonly Source Statics = Principle("statics");
    public static readonly Source Geometry = Principle("geometry");
    public static readonly Source Stiffness = Principle("stiffness method");
    public static readonly Source Elasticity = Principle("elastic theory");
    public static readonly Source YieldLines = Principle("yield lines");
    public static readonly Source Statistics = Principle("statistics");
    public static readonly Source Definition = Principle("definition");
    public static readonly Source ConjugateBeam = Principle("conjugate beam");
    public static readonly Source Fibres = Principle("fibre model");
    public static readonly Source Practice = Principle("practice");
    public static readonly Source Design = Principle("design");

    public bool IsTable => Clause.StartsWith('T');

    /// <summary>The number of the clause or the table, without its leading T.</summary>
    public string Number => IsTable ? Clause[1..] : Clause;

    public static Source Standard(string name, string clause) => new(SourceKind.Standard, name, clause);

    public override string ToString()
    {
        if (Clause.Length == 0)
        {
            return Name;
        }

        return IsTable ? $"{Name} Table {Number}" : $"{Name} {Number}";
    }

    private static Source Principle(string name) => new(SourceKind.Principle, name);
}

/// <summary>What a source is: a standard, a published method, or a principle that needs no citation.</summary>
internal enum SourceKind
{
    Standard,
    Method,
    Principle,
}
