using static RcReport.Documents.Mathematics.Notation;
using static RcReport.Documents.Mathematics.Precedence;

namespace RcReport.Documents.Mathematics;

/// <summary>Puts steps, comparisons and long expressions into pieces, between which a line may break.</summary>
internal sealed partial class Notator
{
    /// <summary>
    /// What follows a step's symbol: formula, numbers, result and converted result, each in pieces that fit and led by
    /// an equals sign.
    /// </summary>
    public IEnumerable<List<Notation>> Stages(StepLine line, Func<Notation, bool> fits)
    {
        List<List<Notation>> stages = [];
        if (line.Result.Formula is { } formula)
        {
            stages.Add(Pieces(formula, fits));
        }

        if (line.Substituted is { } substituted)
        {
            stages.Add(Pieces(substituted, fits));
        }

        stages.Add([Value(line.Result, isBold: true)]);
        if (line.Converted is { } converted)
        {
            stages.Add([Value(converted, isBold: true)]);
        }

        foreach (var stage in stages)
        {
            stage[0] = Equalling(stage[0]);
        }

        return stages;
    }

    /// <summary>
    /// A comparison: a symbol short enough to hang where the steps' symbols do, and then each side in pieces that fit.
    /// </summary>
    public (Notation? Hanging, List<List<Notation>> Stages) Sides(
        ComparisonLine line,
        double maximumHangingEms,
        Func<Notation, bool> fits
    )
    {
        var leftName = NameOf(line.Left, fits);
        var left = WithValue(leftName, line.Left);
        var right = WithValue(NameOf(line.Right, fits), line.Right);
        right[0] = Join(Token.Space, Token.Relation(line.Relation), Token.Space, right[0]);

        var hangs = leftName.Count == 1 && leftName[0].Ems() <= maximumHangingEms;
        return hangs ? (left[0], [left[1..], right]) : (null, [left, right]);
    }

    /// <summary>
    /// The expression in as few pieces as each fit: broken at + and − first, then within products, quotients and
    /// brackets.
    /// </summary>
    public List<Notation> Pieces(Expr node, Func<Notation, bool> fits)
    {
        var whole = Of(node);
        if (fits(whole))
        {
            return [whole];
        }

        return node switch
        {
            Binary binary => BinaryPieces(binary, fits),
            TimesTen scaled => ScaledPieces(scaled, fits),
            Negation negation => OperandPieces(negation.Operand, Binding.Product, fits, before: Token.Negative),
            Power power => RaisedPieces(power.Operand, ExponentOf(power), fits),
            Call { Function: Function.Sqrt } root => RaisedPieces(root.Operands[0], Token.Number("1/2"), fits),
            Call { Function: Function.Cbrt } root => RaisedPieces(root.Operands[0], Token.Number("1/3"), fits),
            Call call => CallPieces(call, fits),
            Reinterpretation edge => Pieces(edge.Operand, fits),
            _ => [whole],
        };
    }

    /// <summary>
    /// What one side of a comparison is: its symbol, or else its formula, or nothing for a bare limit.
    /// </summary>
    private List<Notation> NameOf(Quantity side, Func<Notation, bool> fits)
    {
        if (side.Symbol is not { } symbol)
        {
            return side.Formula is { } formula ? Pieces(formula, fits) : [];
        }

        var step = side.Step ?? side.Formula as Step;
        return [step is null ? Symbol(symbol) : new Reference(step, Symbol(symbol))];
    }

    private List<Notation> WithValue(List<Notation> name, Quantity side)
    {
        var value = Value(side, isBold: false);
        return name.Count == 0 ? [value] : [.. name, Equalling(value)];
    }

    private List<Notation> BinaryPieces(Binary binary, Func<Notation, bool> fits)
    {
        var left = binary.Operator switch
        {
            Operator.Add or Operator.Subtract => Pieces(binary.Left, fits),
            Operator.Multiply => OperandPieces(binary.Left, Binding.Product, fits),
            _ => OperandPieces(binary.Left, Binding.Power, fits),
        };
        var right = binary.Operator switch
        {
            Operator.Add => OperandPieces(binary.Right, Binding.Sum, fits, Join(Token.Nothing, Token.Plus)),
            Operator.Subtract => OperandPieces(binary.Right, Binding.Product, fits, Join(Token.Nothing, Token.Minus)),
            Operator.Multiply => OperandPieces(binary.Right, Binding.Product, fits, Token.Times),
            _ => OperandPieces(binary.Right, Binding.Power, fits, Join(Token.ThinSpace, Token.Slash, Token.ThinSpace)),
        };
        return [.. left, .. right];
    }

    private List<Notation> ScaledPieces(TimesTen scaled, Func<Notation, bool> fits)
    {
        var needed = HasQuotient(scaled.Operand) ? Binding.Atom : Binding.Product;
        var pieces = OperandPieces(scaled.Operand, needed, fits);
        pieces[^1] = Join(pieces[^1], TimesTenToThe(scaled.Exponent));
        return pieces;
    }

    /// <summary>A power, or a root written as one, since a root sign cannot be broken.</summary>
    private List<Notation> RaisedPieces(Expr operand, Notation exponent, Func<Notation, bool> fits) =>
        OperandPieces(operand, Binding.Atom, fits, exponent: exponent);

    private List<Notation> CallPieces(Call call, Func<Notation, bool> fits)
    {
        var fence = FenceOf(call);
        List<Notation> pieces = [];
        for (var i = 0; i < call.Operands.Count; i++)
        {
            var opening = i == 0 ? Named(call, fence.Opening()) : null;
            var closing = i == call.Operands.Count - 1 ? fence.Closing() : separator;
            pieces.AddRange(OperandPieces(call.Operands[i], Binding.Sum, fits, before: opening));
            pieces[^1] = Join(pieces[^1], closing);
        }

        return pieces;
    }

    /// <summary>
    /// An operand in pieces, with brackets where its place needs them: square ones where it is itself broken.
    /// </summary>
    private List<Notation> OperandPieces(
        Expr operand,
        Binding needed,
        Func<Notation, bool> fits,
        Notation? before = null,
        Notation? exponent = null
    )
    {
        Notation WithExponent(Notation last) => exponent is null ? last : new Scripted(last, null, exponent);
        var isTooLoose = BindingOf(operand, isInFraction: false) < needed;
        var isBracketed = isTooLoose || (before is not null && StartsWithMinus(operand));
        var pieces = Pieces(operand, fits);
        if (!isBracketed)
        {
            pieces[^1] = WithExponent(pieces[^1]);
        }
        else if (pieces.Count == 1)
        {
            pieces[0] = WithExponent(new Fenced(Fence.Round, pieces[0], AlwaysGrows: true));
        }
        else
        {
            pieces[0] = Join(Fence.Square.Opening(), pieces[0]);
            pieces[^1] = Join(pieces[^1], WithExponent(Fence.Square.Closing()));
        }

        if (before is not null)
        {
            pieces[0] = Join(before, pieces[0]);
        }

        return pieces;
    }
}
