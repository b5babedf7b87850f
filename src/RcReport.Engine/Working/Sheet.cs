using System.Globalization;

namespace RcReport.Engine.Working;

/// <summary>
/// Writes lines into a group, or into one row of a table in it. Each method records one line and returns it, for later
/// formulas to use. A step's symbol is its name unless one is given.
/// </summary>
internal sealed class Sheet(Group group, List<IEntry> entries, string suffix = "", Message? caption = null)
{
    public Group Group { get; } = group;

    public Worksheet Book => Group.Book;

    public IReadOnlyList<IEntry> Entries => entries;

    /// <summary>What the names of its steps end in, such as the number of a load.</summary>
    public string Suffix { get; } = suffix;

    /// <summary>
    /// What symbols take in place of <see cref="Suffix"/>, where an id's ending would mislead on the page.
    /// </summary>
    public string SymbolSuffix { get; private init; } = suffix;

    /// <summary>What the labels of its steps add, to say which of several things they are about.</summary>
    public Message? Caption { get; } = caption;

    /// <summary>
    /// Writes among the same lines, for one of several things such as loads: names and symbols take a suffix, labels a
    /// caption.
    /// </summary>
    public Sheet For(string itemSuffix, Message? itemCaption = null, string? symbolSuffix = null) =>
        new(Group, entries, Suffix + itemSuffix, itemCaption ?? Caption)
        {
            SymbolSuffix = SymbolSuffix + (symbolSuffix ?? itemSuffix),
        };

    /// <summary>As <see cref="For(string, Message?, string?)"/>, for an item that is counted from 1.</summary>
    public Sheet For(int number, Message? itemCaption = null) =>
        For(number.ToString(CultureInfo.InvariantCulture), itemCaption);

    /// <summary>A value that the user typed.</summary>
    public Step Given(string name, Measure value, Unit unit, string? symbol = null) =>
        Add(new Step(this, name, symbol, StepKind.Given, value.Value, unit, Source.Input, []) { Typed = value.Typed });

    /// <summary>A value that the user did not give, marked as an assumption.</summary>
    public Step Assumed(string name, double value, Unit unit, Source? source = null, string? symbol = null) =>
        Add(new Step(this, name, symbol, StepKind.Assumed, value, unit, source ?? Source.Assumption, []));

    /// <summary>The user's value where there is one, and otherwise the assumed one.</summary>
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

        var kind = formula is Constant ? StepKind.Lookup : StepKind.Formula;
        return Add(new Step(this, name, symbol, kind, formula.Value, unit, source, [formula]));
    }

    /// <summary>A value found by iteration or by integration over a polygon, from the steps in its basis.</summary>
    public Step Solved(string name, double value, Unit unit, Source source, Expr[] basis, string? symbol = null) =>
        Add(new Step(this, name, symbol, StepKind.Solved, value, unit, source, basis));

    /// <summary>A result of the stiffness method.</summary>
    public Step Analysis(string name, double value, Unit unit, string? symbol = null) =>
        Add(new Step(this, name, symbol, StepKind.Analysis, value, unit, Source.Stiffness, []));

    /// <summary>A value that design chose.</summary>
    public Step Chosen(string name, double value, Unit unit, string? symbol = null) =>
        Add(new Step(this, name, symbol, StepKind.Chosen, value, unit, Source.Design, []));

    /// <summary>A value of what is built, which the user gave or design chose.</summary>
    public Step Provided(string name, double value, Unit unit, bool isGiven, string? symbol = null) =>
        isGiven ? Given(name, value, unit, symbol) : Chosen(name, value, unit, symbol);

    /// <summary>Checks a strength or a deflection, whose ratio may head the member: demand ≤ capacity.</summary>
    public Check Check(string name, Expr demand, Expr capacity, Source source, IRemedy? remedy) =>
        Register(new Check(this, name, demand, capacity, isMinimum: false, source, remedy) { IsUtilisation = true });

    /// <summary>The member fails unless value ≤ limit.</summary>
    public Check RequireAtMost(string name, Expr value, Expr limit, Source source, IRemedy? remedy = null) =>
        Register(new Check(this, name, value, limit, isMinimum: false, source, remedy));

    /// <summary>The member fails unless value ≥ limit.</summary>
    public Check RequireAtLeast(string name, Expr value, Expr limit, Source source, IRemedy? remedy = null) =>
        Register(new Check(this, name, value, limit, isMinimum: true, source, remedy));

    /// <summary>The member fails unless the value is strictly below the limit.</summary>
    public Check RequireBelow(string name, Expr value, Expr limit, Source source, IRemedy? remedy = null) =>
        Register(new Check(this, name, value, limit, isMinimum: false, source, remedy) { IsStrict = true });

    /// <summary>The member fails unless the value is strictly above the limit.</summary>
    public Check RequireAbove(string name, Expr value, Expr limit, Source source, IRemedy? remedy = null) =>
        Register(new Check(this, name, value, limit, isMinimum: true, source, remedy) { IsStrict = true });

    /// <summary>Prints whether value ≤ limit, and returns the answer. Neither answer fails the member.</summary>
    public bool IsAtMost(string name, Expr value, Expr limit, Source source) =>
        Add(new Decision(this, name, value, limit, isMinimum: false, source)).Holds;

    /// <summary>Prints whether value ≥ limit, and returns the answer. Neither answer fails the member.</summary>
    public bool IsAtLeast(string name, Expr value, Expr limit, Source source) =>
        Add(new Decision(this, name, value, limit, isMinimum: true, source)).Holds;

    /// <summary>A sentence between steps, by its key in the language files.</summary>
    public void Remark(string key, params object[] arguments) => Add(new Remark(new(key, arguments)));

    /// <summary>Starts a table of the same steps worked for several rows.</summary>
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
