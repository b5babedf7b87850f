using System.Globalization;

namespace RcReport.Engine.Working;

/// <summary>Writes lines into a group, or into one row of a table in it. A step's symbol is its name unless one is given.</summary>
internal sealed class Sheet(Group group, List<IEntry> entries, string suffix = "", Message? caption = null)
{
    public Group Group { get; } = group;

    public Worksheet Book => Group.Book;

    public IReadOnlyList<IEntry> Entries => entries;

    public string Suffix { get; } = suffix;

    /// <summary>What symbols take in place of <see cref="Suffix"/>, where an id's ending would mislead on the page.</summary>
    public string SymbolSuffix { get; private init; } = suffix;

    public Message? Caption { get; } = caption;

    /// <summary>Writes among the same lines, for one of several things such as loads: names and symbols take a suffix, labels a caption.</summary>
    public Sheet For(string itemSuffix, Message? itemCaption = null, string? symbolSuffix = null) =>
        new(Group, entries, Suffix + itemSuffix, itemCaption ?? Caption)
        {
            SymbolSuffix = SymbolSuffix + (symbolSuffix ?? itemSuffix),
        };

    /// <summary>As <see cref="For(string, Message?, string?)"/>, for an item that is counted from 1.</summary>
    public Sheet For(int number, Message? itemCaption = null) =>
        For(number.ToString(CultureInfo.InvariantCulture), itemCaption);

    public Step Given(string name, Measure value, Unit unit, string? symbol = null) =>
        Add(new Step(this, name, symbol, StepKind.Given, value.Value, unit, Source.Input, []) { Typed = value.Typed });

    public Step Assumed(string name, double value, Unit unit, Source? source = null, string? symbol = null) =>
        Add(new Step(this, name, symbol, StepKind.Assumed, value, unit, source ?? Source.Assumption, []));

    public Step GivenOr(string name, Measure? value, double assumed, Unit unit, string? symbol = null) =>
        value is { } given ? Given(name, given, unit, symbol) : Assumed(name, assumed, unit, symbol: symbol);

    /// <summary>A formula over earlier steps. A bare constant is recorded as looked up.</summary>
    public Step Step(string name, Expr formula, Source source, Unit? unit = null, string? symbol = null)
    {
        unit ??= Unit.For(formula.Dimension);
        if (unit.Dimension != formula.Dimension && !formula.IsZero)
        {
            throw new InvalidOperationException($"{Group.IdOf(name)} is not in '{unit.Symbol}'.");
        }

        return Add(
            new Step(
                this,
                name,
                symbol,
                formula is Constant ? StepKind.Lookup : StepKind.Formula,
                formula.Value,
                unit,
                source,
                [formula]
            )
        );
    }

    /// <summary>A value found by iteration or by integration over a polygon, from the steps in <paramref name="basis"/>.</summary>
    public Step Solved(string name, double value, Unit unit, Source source, Expr[] basis, string? symbol = null) =>
        Add(new Step(this, name, symbol, StepKind.Solved, value, unit, source, basis));

    public Step Analysis(string name, double value, Unit unit, string? symbol = null) =>
        Add(new Step(this, name, symbol, StepKind.Analysis, value, unit, Source.Stiffness, []));

    public Step Chosen(string name, double value, Unit unit, string? symbol = null) =>
        Add(new Step(this, name, symbol, StepKind.Chosen, value, unit, Source.Design, []));

    /// <summary>A value of the reinforcement, which the user gave or design chose.</summary>
    public Step Provided(string name, double value, Unit unit, bool isGiven, string? symbol = null) =>
        isGiven ? Given(name, value, unit, symbol) : Chosen(name, value, unit, symbol);

    /// <summary>Checks a strength or a deflection: the kind of ratio that heads the member.</summary>
    public Check Check(string name, Expr demand, Expr capacity, Source source, IRemedy? remedy) =>
        Register(new Check(this, name, demand, capacity, isMinimum: false, source, remedy) { IsUtilisation = true });

    public Check RequireAtMost(string name, Expr value, Expr limit, Source source, IRemedy? remedy = null) =>
        Register(new Check(this, name, value, limit, isMinimum: false, source, remedy));

    public Check RequireAtLeast(string name, Expr value, Expr limit, Source source, IRemedy? remedy = null) =>
        Register(new Check(this, name, value, limit, isMinimum: true, source, remedy));

    public Check RequireBelow(string name, Expr value, Expr limit, Source source, IRemedy? remedy = null) =>
        Register(new Check(this, name, value, limit, isMinimum: false, source, remedy) { IsStrict = true });

    public Check RequireAbove(string name, Expr value, Expr limit, Source source, IRemedy? remedy = null) =>
        Register(new Check(this, name, value, limit, isMinimum: true, source, remedy) { IsStrict = true });

    public bool IsAtMost(string name, Expr value, Expr limit, Source source) =>
        Add(new Decision(this, name, value, limit, isMinimum: false, source)).Holds;

    public bool IsAtLeast(string name, Expr value, Expr limit, Source source) =>
        Add(new Decision(this, name, value, limit, isMinimum: true, source)).Holds;

    public void Remark(string key, params object[] arguments) => Add(new Remark(new(key, arguments)));

    public StepTable Table(string headingKey) => Add(new StepTable(Group, new(headingKey)));

    private Check Register(Check check)
    {
        Book.Checks.Add(check);
        return Add(check);
    }

    private T Add<T>(T entry)
        where T : IEntry
    {
        entries.Add(entry);
        return entry;
    }
}
