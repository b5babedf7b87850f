using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>What ranks designs: the fewest layers, and then the least cost.</summary>
/// <param name="Layering">The squares of each face's layers, added: two at both faces come before three at one.</param>
/// <param name="Cost">Steel and labour.</param>
internal readonly record struct Price(int Layering, double Cost)
{
    /// <summary>Costs that agree to so many decimals are equal.</summary>
    private const int CostDecimals = 3;

    /// <summary>Puts bars that are a last resort behind any number of layers.</summary>
    private const int LastResort = 100;

    /// <summary>Above every price.</summary>
    public static Price Unlimited => new(int.MaxValue, double.PositiveInfinity);

    /// <summary>Sorts the best first.</summary>
    public (int Layering, double Cost) Order => (Layering, Math.Round(Cost, CostDecimals));

    /// <summary>The price of one face, whose open zones have bars of this size.</summary>
    public static Price Of(PreparedBeam beam, FaceLine line, BarSize size)
    {
        var layers = line.LayerCount;
        var penalty = MainBarSizes.IsLastResort(beam, size) ? LastResort : 0;
        return new Price((layers * layers) + penalty, line.Cost);
    }

    public Price Plus(Price other) => new(Layering + other.Layering, Cost + other.Cost);

    public bool IsBelow(Price other) => Order.CompareTo(other.Order) < 0;
}
