using System.Runtime.CompilerServices;

namespace RcReport.Engine.Analysis;

/// <summary>The greatest and the least of every force in a model, in the order of <see cref="SpaceEnvelope.Values"/>.</summary>
internal sealed record Bounds(double[] Upper, double[] Lower)
{
    /// <summary>For a load that always acts, such as the dead load.</summary>
    public static Bounds Exactly(double[] values) => new(values, values);

    /// <summary>For a load that acts both ways, such as wind.</summary>
    public static Bounds EitherSign(double[] values) =>
        new(Array.ConvertAll(values, Math.Abs), Array.ConvertAll(values, value => -Math.Abs(value)));

    /// <summary>For no load at all.</summary>
    public static Bounds Nothing(int size) => new(new double[size], new double[size]);

    /// <summary>For loads of which any one may act.</summary>
    public static Bounds Worst(IEnumerable<Bounds> alternatives) => alternatives.Aggregate(WorseOf);

    /// <summary>For this load together with another, which is factored.</summary>
    public Bounds Plus(Bounds other, double factor)
    {
        double Add(double own, double added) => own + (factor * added);
        return new Bounds(Join(Upper, other.Upper, Add), Join(Lower, other.Lower, Add));
    }

    /// <summary>Adds, in place, a load that counts only where it makes matters worse.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddWhereWorse(double[] values)
    {
        for (var i = 0; i < values.Length; i++)
        {
            Upper[i] += values[i] > 0 ? values[i] : 0;
            Lower[i] += values[i] < 0 ? values[i] : 0;
        }
    }

    private static Bounds WorseOf(Bounds one, Bounds other) =>
        new(Join(one.Upper, other.Upper, Math.Max), Join(one.Lower, other.Lower, Math.Min));

    private static double[] Join(double[] first, double[] second, Func<double, double, double> join)
    {
        var joined = new double[first.Length];
        for (var i = 0; i < joined.Length; i++)
        {
            joined[i] = join(first[i], second[i]);
        }

        return joined;
    }
}
