using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Foundations.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Foundations.TieBeams;

/// <summary>What makes a beam a tie: its force, and in a special frame its least side and the spacing of its ties.</summary>
internal static class TieChecks
{
    public const string Family = "tie_beam";

    public static bool HasDetails(MemberBasis basis) =>
        TieBeamRules.AreDetailed(basis.Seismic?.System) && basis.Code.Has(TieBeamRules.DetailsClause);

    /// <summary>The force of the most heavily loaded column on some lines; null where SDS is not known.</summary>
    public static Step? RecordForce(Sheet sheet, MemberBasis basis, IEnumerable<TieLine> lines)
    {
        if (basis.Seismic?.Sds is not { } given)
        {
            return null;
        }

        var heaviest = lines
            .SelectMany(line => line.Columns)
            .Distinct()
            .MaxBy(column => Math.Round(FactoredLoad(basis, column)))!;
        var isOfSite = basis.Seismic.Category is not null;
        var sds = isOfSite
            ? sheet.Step("SDS", given.Value, SiteRules.DesignValues)
            : sheet.Solved("SDS", given.Value, Unit.None, Source.Input, []);
        var pu = sheet
            .For("", new("captions.text", heaviest.Name))
            .Analysis("Pu", FactoredLoad(basis, heaviest), Unit.KN);
        return sheet.Step("Nu", TieBeamRules.TieForce(sds, pu), TieBeamRules.Force);
    }

    public static void Record(Worksheet book, MemberBasis basis, TieBeamType type)
    {
        var sheet = book.Open($"{type.Name}.tie", Family);
        sheet.Group.Caption = new Message("captions.text", type.Name);
        if (RecordForce(sheet, basis, type.Lines) is null && basis.Seismic is not null)
        {
            book.Skip("skip.tie_force", TieBeamRules.Force);
        }

        SettleNotes(book, type);
        if (!HasDetails(basis))
        {
            return;
        }

        var source = basis.Code.Cite(TieBeamRules.DetailsClause);
        var ln = sheet.Solved("ln", type.Lines.Max(line => line.ClearSpans.Max()), Unit.Mm, Source.Geometry, []);
        var side = sheet.Solved(
            "side",
            Math.Min(type.Section.Width.Value, type.Section.Height.Value),
            Unit.Mm,
            Source.Geometry,
            [],
            "b"
        );
        sheet.RequireAtLeast("side", side, sheet.Step("b_min", TieBeamRules.MinimumSide(ln), source), source);

        var stirrups = type.Beams.SelectMany(beam => beam.Result.Cages.Values).Select(cage => cage.Stirrups);
        var spacing = sheet.Solved("s", stirrups.Max(one => one?.Spacing ?? ln.Value), Unit.Mm, Source.Geometry, []);
        sheet.RequireAtMost(
            "spacing",
            spacing,
            sheet.Step("s_max", TieBeamRules.MaximumTieSpacing(side), source),
            source
        );
    }

    /// <summary>What a beam alone must leave open: here its columns are known, and any pull on them goes to the footings.</summary>
    private static void SettleNotes(Worksheet book, TieBeamType type)
    {
        foreach (var (lines, result) in type.Beams)
        {
            result.Book.Warnings.RemoveAll(warning => warning.Key == "warnings.uplift");
            if (
                lines.All(line =>
                    line.Columns.All(column =>
                        column.Shape.Size[line.Along.Crossing()].Value >= type.Section.Width.Value
                    )
                )
            )
            {
                result.Book.NotChecked.RemoveAll(omission => omission.Key == "skip.column_size");
            }

            if (result.Book.NotChecked.Remove(new Message("skip.frame")))
            {
                book.Skip("skip.strap_joints", type.Name);
            }
        }
    }

    /// <summary>The greatest factored dead and live load of a column, N.</summary>
    private static double FactoredLoad(MemberBasis basis, ColumnBase column)
    {
        var cases = column
            .Cases.Select(one => one.Case)
            .Where(loadCase => !Combination.IsReversible(loadCase))
            .Distinct()
            .ToList();
        var combinations = new LoadCombinations(new Worksheet(isDraft: true), basis, cases).All;
        return combinations
            .Select(one => one.Terms.Sum(term => term.Factor * column.Vertical(term.Case).P))
            .Append(0)
            .Max();
    }
}
