using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Foundations.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Foundations.TieBeams;

/// <summary>Works the largest moment of dead load that a type of tie beam takes, as an example of them all.</summary>
internal static class StrapSteps
{
    public const string Family = "strap";

    public static void Record(Worksheet book, Foundation foundation, string type, Straps straps)
    {
        var places = straps.Taken.SelectMany(line => line.Value.Select(taken => (line.Key.Along, Taken: taken)));
        var (along, worst) = places.MaxBy(place =>
            Math.Round(Math.Abs(place.Taken.Vertical(LoadCase.D).MomentAlong(place.Along)))
        );
        var left = straps.Bases.First(column => column.Name == worst.Name).Vertical(LoadCase.D);
        var offset = straps.Offsets.GetValueOrDefault(worst.Name).On(along);

        var sheet = book.Open($"{type}.strap", Family);
        sheet.Group.Caption = new Message("captions.case_at", type, worst.Name);
        Expr moment = sheet.Analysis("M", (left + worst.Vertical(LoadCase.D)).MomentAlong(along), Unit.KNm);
        if (foundation.Depth is { } depth)
        {
            moment +=
                sheet.Analysis("V", left.ShearAlong(along), Unit.KN)
                * sheet.Solved("Df", depth.Value, Unit.M, Source.Input, [], "D_f");
        }

        if (offset != 0)
        {
            moment += sheet.Analysis("P", left.P, Unit.KN) * sheet.Solved("e", offset, Unit.M, Source.Geometry, []);
        }

        sheet.Step("Ms", moment, Source.Statics, Unit.KNm, "M_tie");
    }
}
