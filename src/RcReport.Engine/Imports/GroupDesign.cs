using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Imports;

/// <summary>Where a group's forces come from. <paramref name="Combinations"/> is null where the table's own were taken.</summary>
internal sealed record ImportedForces(ImportGroup Group, GroupEnvelope Envelope, LoadCombinations? Combinations)
    : IForceOrigin;

/// <summary>Envelopes a group's frames, and designs one beam for them all.</summary>
internal static class GroupDesign
{
    /// <summary>Weak-axis forces above this share of the main ones are worth a warning.</summary>
    private const double NotableWeakAxis = 0.1;

    /// <summary>A frame shorter than this share of the longest may have lost rows.</summary>
    private const double UnlikeLengths = 0.8;

    public static BeamResult Of(ImportGroup group)
    {
        var (basis, cases) = (group.Basis, group.ByCase.Keys.ToList());
        var combinations = cases.Count == 0 ? null : new LoadCombinations(new(), basis, cases);
        var hasHinges = basis.Seismic is { System: not SeismicSystem.SRPMB };
        var hinge = hasHinges ? 2 * basis.Section!.Height.Value : 0;
        var (envelope, gravity, endShears) = (new GroupEnvelope(hinge), new List<GroupEnvelope>(), new List<double>());
        foreach (var curves in group.Frames.Select(frame => new FrameCurves(frame)))
        {
            foreach (
                var curve in combinations is null
                    ? group.Factored.SelectMany(curves.Of)
                    : curves.Combine(group.ByCase, combinations.All)
            )
            {
                envelope.Add(curve);
            }

            if (
                hasHinges
                && group.Setting.GravityLoad is null
                && (combinations is not null || group.Gravity is not null)
            )
            {
                gravity.Add(new(hinge));
                var loads = combinations is null
                    ? curves.Of(group.Gravity!)
                    : curves.Combine(
                        group.ByCase,
                        [new((LoadCase.D, combinations.WithEarthquake(1, 0).Value), (LoadCase.L, 1))]
                    );
                var bounds = loads.ToList();
                bounds.ForEach(gravity[^1].Add);
                endShears.AddRange([
                    bounds.Max(curve => Math.Abs(curve.Rows[0].V)),
                    bounds.Max(curve => Math.Abs(curve.Rows[^1].V)),
                ]);
            }
        }

        // Stations start at the face where the model has end offsets, and otherwise at the column's centre.
        double ClearSpan(FrameForces frame) =>
            frame.Rows.Min(row => row.Station) is var start
                ? frame.Rows.Max(row => row.Station) - start - (start < 1 ? group.Setting.ColumnDepth?.Value ?? 0 : 0)
                : 0;
        var shortest = group.Frames.MinBy(ClearSpan)!;
        if (group.Setting.ClearSpan is null && ClearSpan(shortest) is < 100 or > 100_000)
        {
            throw new InputException(
                shortest.At,
                new("errors.frame_length", shortest.Label, new Amount(ClearSpan(shortest), Unit.M))
            );
        }

        // Sway is greatest in the shortest frame and gravity shear in the longest. Vc is lost soonest at the lightest end.
        var (least, most) = (Math.Round(ClearSpan(shortest), 3), Math.Round(group.Frames.Max(ClearSpan), 3));
        var longest =
            group.Setting is { GravityLoad: not null, ClearSpan: null } && most > least + 1 ? most : (double?)null;
        endShears.AddRange(
            longest is null ? [] : new[] { least, most }.Select(ln => group.Setting.GravityLoad!.Value.Value * ln / 2)
        );
        var middle = Station(envelope, gravity, PlaceKind.Span);
        var ends = Station(envelope, gravity, PlaceKind.Support) with
        {
            LeastGravityShear = endShears.Count > 0 && endShears.Min() < endShears.Max() - 1 ? endShears.Min() : null,
        };
        var forces = group.Setting with
        {
            Stations = [ends, middle, ends],
            ClearSpan = group.Setting.ClearSpan ?? least,
            LongestClearSpan = longest,
            IsImported = true,
        };
        var result = new BeamResult(basis with { Forces = forces });
        result.Origin = new ImportedForces(
            group,
            envelope,
            combinations is null ? null : new(result.Book, basis, cases)
        );
        Record(result.Book, envelope);
        if (
            hasHinges
            && group.Setting is { ClearSpan: null, ColumnDepth: null }
            && shortest.Rows.Min(row => row.Station) < 1
        )
        {
            result.Book.Warn("warnings.centre_line_span");
        }

        if (least < UnlikeLengths * most)
        {
            result.Book.Warn(
                "warnings.unlike_lengths",
                $"{shortest.Storey} {shortest.Label}".Trim(),
                new Amount(least, Unit.M),
                new Amount(most, Unit.M)
            );
        }

        return result;
    }

    private static StationForces Station(GroupEnvelope envelope, List<GroupEnvelope> gravity, PlaceKind zone)
    {
        Measure? Of(Extreme force, int sign = 1) => envelope[zone, force] is { } origin ? sign * origin.Value : null;
        var axial = new[] { Of(Extreme.Tension, -1), Of(Extreme.Compression) }.OfType<Measure>().ToList();

        // Compression alone would be counted on to restore Vc, though some case may have none.
        axial.InsertRange(0, axial is [{ Value: > 0 }] ? [0] : []);
        var forces = new SectionForces(
            [.. new[] { Of(Extreme.Sagging), Of(Extreme.Hogging, -1) }.OfType<Measure>()],
            Of(Extreme.Shear) ?? 0,
            Of(Extreme.Torque),
            axial.Count > 0 ? axial[0] : null
        )
        {
            OtherAxial = axial.Count > 1 ? axial[1] : null,
        };
        return new(forces, new Dictionary<LoadCase, SectionForces>())
        {
            GravityShear = gravity.Count == 0 ? null : gravity.Max(frame => frame[zone, Extreme.Shear]?.Value ?? 0),
        };
    }

    private static void Record(Worksheet book, GroupEnvelope envelope)
    {
        double Greatest(Extreme force) => envelope.Greatest(force)?.Value ?? 0;
        var sheet = book.Open("envelope");
        sheet.Analysis("M_neg", Greatest(Extreme.Hogging), Unit.KNm);
        sheet.Analysis("M_pos", Greatest(Extreme.Sagging), Unit.KNm);
        sheet.Analysis("V", Greatest(Extreme.Shear), Unit.KN);
        sheet.Analysis("T", Greatest(Extreme.Torque), Unit.KNm);
        if (
            Greatest(Extreme.WeakMoment)
                > NotableWeakAxis * Math.Max(Greatest(Extreme.Hogging), Greatest(Extreme.Sagging))
            || Greatest(Extreme.WeakShear) > NotableWeakAxis * Greatest(Extreme.Shear)
        )
        {
            book.Warn(
                "warnings.weak_axis",
                new Amount(Greatest(Extreme.WeakMoment), Unit.KNm),
                new Amount(Greatest(Extreme.WeakShear), Unit.KN)
            );
        }
    }
}
