namespace RcReport.Engine.Working;

/// <summary>How a step came by its value.</summary>
internal enum StepKind
{
    /// <summary>The user typed it.</summary>
    Given,

    /// <summary>The user left it out, so a usual value is taken.</summary>
    Assumed,

    /// <summary>A formula over earlier steps.</summary>
    Formula,

    /// <summary>A constant from a standard or a table.</summary>
    Lookup,

    /// <summary>Found by iteration or integration, with no formula to print.</summary>
    Solved,

    /// <summary>A result of the stiffness method.</summary>
    Analysis,

    /// <summary>Design chose it.</summary>
    Chosen,
}

/// <summary>A line of a sheet.</summary>
internal interface IEntry;

/// <summary>A named value. In a later formula it prints as its symbol, and in the substitution as its number.</summary>
internal sealed class Step : Expr, IEntry
{
    private readonly Sheet sheet;
    private readonly string? symbol;

    /// <summary>Its formula, or what it was solved from.</summary>
    private readonly Expr[] basis;

    public Step(
        Sheet sheet,
        string name,
        string? symbol,
        StepKind kind,
        double value,
        Unit unit,
        Source source,
        Expr[] basis
    )
        : base(value, unit.Dimension)
    {
        this.sheet = sheet;
        this.symbol = symbol;
        this.basis = basis;
        Name = name;
        Kind = kind;
        Unit = unit;
        Source = source;
        if (!double.IsFinite(value))
        {
            throw new ArithmeticException($"Step {Id} is not a finite number.");
        }
    }

    /// <summary>The name within its group, without the suffix of a table's row.</summary>
    public string Name { get; }

    /// <summary>The step's name within the member: its place, its topic and its own name.</summary>
    public string Id => sheet.Group.IdOf(Name + sheet.Suffix);

    public Group Group => sheet.Group;

    /// <summary>The symbol that heads the step's column in a table.</summary>
    public string BaseSymbol => symbol ?? Name;

    public string Symbol => BaseSymbol + sheet.SymbolSuffix;

    /// <summary>The table row that the step belongs to, which its label mentions.</summary>
    public Message? Row => sheet.Caption;

    public StepKind Kind { get; }

    /// <summary>The unit that it prints in. Its value is in N, mm and kg whatever this is.</summary>
    public Unit Unit { get; }

    public Source Source { get; }

    /// <summary>What the user wrote, where that is not the printed value.</summary>
    public string? Typed { get; init; }

    /// <summary>Solves the step again from other values of what it uses; null where that cannot be done.</summary>
    public Func<Func<Expr, double>, double>? Solve { get; set; }

    /// <summary>The formula in symbols; null for a step that has none.</summary>
    public Expr? Formula => Kind == StepKind.Formula ? basis[0] : null;

    /// <summary>The earlier steps that it was worked from directly.</summary>
    public IEnumerable<Step> Uses => basis.SelectMany(part => part.Nodes()).OfType<Step>().Distinct();

    /// <summary>Its number on the sheet, in its own unit.</summary>
    public PrintedNumber Printed => Print(PrintedNumber.UsualDigits);

    /// <summary>The formula with numbers in place of its symbols; null for a step that has none.</summary>
    public Expr? Substituted => Formula is null ? null : Substitution.Of(Formula, Unit, Printed);

    /// <summary>Typed inputs print as typed, whatever the digits asked for.</summary>
    public PrintedNumber Print(int digits)
    {
        var printsAsTyped = Kind is StepKind.Given or StepKind.Assumed && Typed is null;
        return PrintedNumber.Of(Value / Unit.Scale, printsAsTyped ? PrintedNumber.AllDigits : digits);
    }
}

/// <summary>A sentence between steps.</summary>
internal sealed record Remark(Message Text) : IEntry;

/// <summary>The same steps worked for several rows, such as load cases. One row is printed in full.</summary>
internal sealed class StepTable(Group group, Message heading) : IEntry
{
    public Message Heading { get; } = heading;

    public List<Sheet> Rows { get; } = [];

    /// <summary>The row to print in full; the first if none is named.</summary>
    public Sheet? Worked { get; set; }

    /// <summary>Starts a row whose steps take <paramref name="suffix"/> after their names and symbols.</summary>
    public Sheet Row(string suffix, Message caption)
    {
        var row = new Sheet(group, [], suffix, caption);
        Rows.Add(row);
        return row;
    }
}
