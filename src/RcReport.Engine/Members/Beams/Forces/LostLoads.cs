using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>
/// Finds loads that reach no force in a beam, since a support takes them whole. The user meant them to act, so the
/// beam is left incomplete.
/// </summary>
internal static class LostLoads
{
    /// <summary>A moment below this, N·mm, is floating-point error.</summary>
    private const double NegligibleMoment = 1;

    public static void Report(Worksheet book, BeamLine line, LineAnalysis analysis)
    {
        foreach (var (i, load) in line.Loads.Index())
        {
            foreach (var span in load.Spans)
            {
                ReportIfLost(book, line, load, number: i + 1, span);
            }
        }

        foreach (var response in analysis.Responses.Where(response => response.IsSettlement))
        {
            var sinks = analysis.Loads.Settlements.Exists(one => one.Case == response.Case && one.Drop.Value != 0);
            if (sinks && response.Moments.All(IsNothing))
            {
                book.LeaveIncomplete("skip.lost_settlement", response.Case.ToString());
            }
        }
    }

    private static void ReportIfLost(Worksheet book, BeamLine line, Load load, int number, int span)
    {
        var length = line.Spans[span].Value;
        var (key, from, to) = load switch
        {
            MomentLoad { Moment.Value: not 0 } couple => ("skip.lost_couple", couple.At.Value, couple.At.Value),
            PointLoad { Force.Value: not 0 } point => ("skip.lost_force", point.At.Value, point.At.Value),
            TorqueLoad { Torque.Value: not 0, At: { } at } => ("skip.lost_torque", at.Value, at.Value),
            LineLoad spread => ("skip.lost_force", spread.Extent.From?.Value ?? 0, spread.Extent.To?.Value ?? length),
            StripLoad strip => ("skip.lost_force", strip.Extent.From?.Value ?? 0, strip.Extent.To?.Value ?? length),
            _ => ("", 0, length),
        };
        if (SupportUnder(line, span, from, to) is not { } support)
        {
            return;
        }

        // A pin lets a couple through.
        var kind = line.Supports[support].Kind;
        if (kind == SupportKind.Fixed || (kind == SupportKind.Pin && load is not MomentLoad))
        {
            book.LeaveIncomplete(key, number, Place.Support(support));
        }
    }

    /// <summary>The support within whose width a stretch of a span lies; null where it reaches the clear span.</summary>
    private static int? SupportUnder(BeamLine line, int span, double from, double to)
    {
        if (to <= line.LeftFace(span) + Diagram.Coincident)
        {
            return span;
        }

        return from >= line.RightFace(span) - Diagram.Coincident ? span + 1 : null;
    }

    private static bool IsNothing(Diagram moment)
    {
        var sagging = moment.Greatest(0, moment.Length).Value;
        var hogging = moment.Times(-1).Greatest(0, moment.Length).Value;
        return Math.Max(sagging, hogging) < NegligibleMoment;
    }
}
