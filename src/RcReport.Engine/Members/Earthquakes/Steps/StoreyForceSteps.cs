using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Members.Earthquakes.Model;

namespace RcReport.Engine.Members.Earthquakes.Steps;

/// <summary>A recorded storey: its own height, and that of its floor above the base. Its weight joins them on its sheet.</summary>
internal sealed record Level(StoreyPlace Place, Sheet Sheet, Step Hs, Step H);

/// <summary>The force at a floor, and the shear and the overturning moment at the foot of the storey beneath it.</summary>
internal sealed record StoreyForce(Level Level, Step W, Expr Share, Step Cv, Step F, Step V, Step M);

/// <summary>Shares the base shear among the floors.</summary>
internal static class StoreyForceSteps
{
    public const string SumOfShares = "Sigmawhk";

    private const double ToleranceInKilonewtons = 0.01;

    /// <summary>The storeys' heights, from the base.</summary>
    public static List<Level> RecordLevels(Worksheet book, IEnumerable<Supplied> heights)
    {
        List<Level> levels = [];
        foreach (var height in heights)
        {
            var place = new StoreyPlace(levels.Count + 1);
            var sheet = book.Open(place, "level", EarthquakeFamilies.Level);
            var hs = height.Record(sheet, "hs", Unit.M, Source.Geometry, place.Symbol("hs"));
            var above = levels.Count == 0 ? hs : levels[^1].H + hs;
            levels.Add(new Level(place, sheet, hs, sheet.Step("h", above, Source.Geometry, Unit.M, place.Symbol("h"))));
        }

        return levels;
    }

    public static Step RecordWeight(Level level, Supplied weight) =>
        weight.Record(level.Sheet, "w", Unit.KN, ForceRules.Weight, level.Place.Symbol("w"));

    /// <summary>Works from the roof down, and returns the storeys from the base.</summary>
    public static List<StoreyForce> Record(
        BaseShear shear,
        Step period,
        IReadOnlyList<Level> levels,
        IReadOnlyList<Step> weights
    )
    {
        var book = shear.Sheet.Book;
        var k = shear.Sheet.Step("k", ForceRules.HeightExponent(period), ForceRules.Distribution);
        var shares = levels.Zip(weights, (level, w) => ForceRules.ShareOf(w, level.H, k)).ToList();
        var sum = shear.Sheet.Step(SumOfShares, Sum(shares), ForceRules.Distribution);

        List<StoreyForce> forces = [];
        for (var i = levels.Count - 1; i >= 0; i--)
        {
            var place = levels[i].Place;
            var above = forces.FirstOrDefault();
            Expr shearAbove = above?.V ?? (Expr)0;
            Expr momentAbove = above?.M ?? (Expr)0;
            var sheet = book.Open(place, "force", EarthquakeFamilies.Force);
            var cv = sheet.Step("Cv", shares[i] / sum, ForceRules.Distribution, symbol: place.Symbol("Cv"));
            var f = sheet.Step("F", cv * shear.V, ForceRules.Distribution, symbol: place.Symbol("F"));
            var v = sheet.Step("V", shearAbove + f, ForceRules.StoreyShear, symbol: place.Symbol("V"));
            var m = sheet.Step(
                "M",
                momentAbove + (v * levels[i].Hs),
                ForceRules.Overturning,
                symbol: place.Symbol("M")
            );
            forces.Insert(0, new StoreyForce(levels[i], weights[i], shares[i], cv, f, v, m));
        }

        var tolerance = new Constant(ToleranceInKilonewtons, Unit.KN);
        book.Open(EarthquakeFamilies.Equilibrium)
            .RequireAtMost("balance", Abs(forces[0].V - shear.V), tolerance, Source.Statics);
        return forces;
    }
}
