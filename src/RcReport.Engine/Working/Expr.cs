namespace RcReport.Engine.Working;

/// <summary>
/// An expression whose value and dimension are worked out as it is built. The same tree is printed,
/// so the formula on the sheet is the formula that was computed. The operators leave out what nobody
/// would write by hand: adding a bare 0, multiplying by a bare 1, and two signs in a row.
/// </summary>
internal abstract class Expr(double value, Dimension dimension)
{
    /// <summary>Its value, in N, mm and kg.</summary>
    public double Value { get; } = value;

    public Dimension Dimension { get; } = dimension;

    /// <summary>The expressions directly beneath it; none for a number or a step.</summary>
    public virtual IReadOnlyList<Expr> Operands => [];

    /// <summary>It is a bare zero, which fits any dimension.</summary>
    public bool IsZero => Value == 0 && this is Constant;

    /// <summary>It is a bare one. A step that happens to equal 1 still prints in a substitution.</summary>
    private bool IsOne => Value == 1 && this is Constant and not PrintedConstant && Dimension == Dimension.None;

    public static implicit operator Expr(double number) => new Constant(number, Unit.None);

    public static Expr operator +(Expr a, Expr b)
    {
        if (b.IsZero)
        {
            return a;
        }

        if (a.IsZero)
        {
            return b;
        }

        return b is Negation negated ? a - negated.Operand : new Binary(Operator.Add, a, b);
    }

    public static Expr operator -(Expr a, Expr b)
    {
        if (b.IsZero)
        {
            return a;
        }

        if (a.IsZero)
        {
            return -b;
        }

        return b is Negation negated ? a + negated.Operand : new Binary(Operator.Subtract, a, b);
    }

    public static Expr operator *(Expr a, Expr b)
    {
        if (a.IsOne)
        {
            return b;
        }

        return b.IsOne ? a : new Binary(Operator.Multiply, a, b);
    }

    public static Expr operator /(Expr a, Expr b) => b.IsOne ? a : new Binary(Operator.Divide, a, b);

    public static Expr operator -(Expr a)
    {
        if (a.IsZero)
        {
            return a;
        }

        return a is Negation negated ? negated.Operand : new Negation(a);
    }

    /// <summary>The dimension that two terms of a sum or a comparison share.</summary>
    /// <exception cref="InvalidOperationException">They differ, so the formula is wrong.</exception>
    public static Dimension Shared(Expr a, Expr b)
    {
        if (a.IsZero)
        {
            return b.Dimension;
        }

        if (b.IsZero || a.Dimension == b.Dimension)
        {
            return a.Dimension;
        }

        throw new InvalidOperationException($"Dimensions differ: {PlainFormula.Write(a)} and {PlainFormula.Write(b)}.");
    }

    /// <summary>Its value, were its operands to have these values.</summary>
    public virtual double Apply(double[] values) => Value;

    /// <summary>This node and all beneath it, stopping at steps.</summary>
    public IEnumerable<Expr> Nodes() => AddNodes([]);

    private List<Expr> AddNodes(List<Expr> nodes)
    {
        nodes.Add(this);
        var operands = Operands;
        for (var i = 0; i < operands.Count; i++)
        {
            operands[i].AddNodes(nodes);
        }

        return nodes;
    }
}
