namespace RcReport.Engine.Working;

/// <summary>Two values of one dimension set side by side. The outcome and the ratio come from the same division.</summary>
internal abstract class Comparison : IEntry
{
    /// <summary>Stands for the ratio of a demand to no capacity at all.</summary>
    public const double NoCapacity = 999;

    private readonly Sheet sheet;

    protected Comparison(Sheet sheet, string name, Expr value, Expr limit, bool isMinimum, Source source)
    {
        Expr.Shared(value, limit);
        (this.sheet, Name, Value, Limit, IsMinimum, Source) = (sheet, name, value, limit, isMinimum, source);
        var (demand, capacity) = isMinimum ? (limit.Value, value.Value) : (value.Value, limit.Value);
        if (double.IsNaN(demand - capacity))
        {
            throw new ArithmeticException($"{Id} compares something that is not a number.");
        }

        Ratio =
            capacity > 0 ? Math.Clamp(demand / capacity, 0, NoCapacity)
            : demand <= capacity ? 0
            : NoCapacity;
    }

    public Group Group => sheet.Group;

    public string Name { get; }

    public string Id => Group.IdOf(Name + sheet.Suffix);

    /// <summary>Which of several things it is about, which its label mentions.</summary>
    public Message? Row => sheet.Caption;

    public Expr Value { get; }

    public Expr Limit { get; }

    /// <summary>True where the value must reach the limit, false where it must stay within it.</summary>
    public bool IsMinimum { get; }

    /// <summary>A value equal to its limit does not hold.</summary>
    public bool IsStrict { get; init; }

    public Source Source { get; }

    public double Ratio { get; }

    /// <summary>The margin only absorbs floating-point error where a value equals its limit.</summary>
    public bool Holds => Ratio <= (IsStrict ? 1 - 1e-9 : 1 + 1e-9);

    /// <summary>The unit that both sides print in.</summary>
    public Unit Unit =>
        Value
            .Nodes()
            .Concat(Limit.Nodes())
            .OfType<Step>()
            .FirstOrDefault(step => step.Dimension == Expr.Shared(Value, Limit))
            ?.Unit
        ?? Unit.For(Expr.Shared(Value, Limit));
}

/// <summary>A comparison that picks a branch, such as "are stirrups needed?". Neither outcome is a failure.</summary>
internal sealed class Decision(Sheet sheet, string name, Expr value, Expr limit, bool isMinimum, Source source)
    : Comparison(sheet, name, value, limit, isMinimum, source);

/// <summary>A requirement that the member passes or fails.</summary>
internal sealed class Check(
    Sheet sheet,
    string name,
    Expr value,
    Expr limit,
    bool isMinimum,
    Source source,
    IRemedy? remedy
) : Comparison(sheet, name, value, limit, isMinimum, source)
{
    /// <summary>True for strength and deflection, whose ratio says how hard the member works. A cover of exactly 40 mm does not.</summary>
    public bool IsUtilisation { get; init; }

    /// <summary>What would mend it; null where only the input can.</summary>
    public IRemedy? Cure { get; } = remedy;
}
