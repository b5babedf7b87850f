using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>Says on a beam's sheet what design could not do, and what it did for deflection alone.</summary>
internal sealed class DesignWarnings(Worksheet book, Beam beam, Choice choice)
{
    /// <summary>Call it once the checks are in the book.</summary>
    public void Record(Shape shape)
    {
        if (Worksheet.Governing(ChecksNamed(choice.FailedIds)) is { } governing)
        {
            WarnOfFailure(governing, shape);
        }

        if (choice.Stiffening is { } stiffening && ChecksNamed([stiffening.FailedId]).FirstOrDefault() is { } check)
        {
            WarnOfStiffening(stiffening, check);
        }
    }

    private static Message Stated(string key, bool isGiven, params object[] arguments)
    {
        var statement = new Message(key, arguments);
        return isGiven ? statement : new Message("remarks.assumed", statement);
    }

    /// <summary>Such as 3D16 + 2D16.</summary>
    private static Message Named(IReadOnlyList<Layer> layers)
    {
        var named = new Message("design.layer", layers[0]);
        foreach (var layer in layers.Skip(1))
        {
            named = new Message("design.layers", named, layer);
        }

        return named;
    }

    private static Message BarsOf(Cage cage, Face face) => new($"captions.{face.Key()}_layer", Named(cage[face]));

    /// <summary>Design works on a draft, whose ids lack the name of a part.</summary>
    private IEnumerable<Check> ChecksNamed(IReadOnlyList<string> ids) =>
        book.Checks.Where(check => ids.Any(id => check.Id.EndsWith(id, StringComparison.Ordinal)));

    /// <summary>Names the worst check that design could not mend, and a larger section if one was found.</summary>
    private void WarnOfFailure(Check governing, Shape shape)
    {
        if (choice.Larger is { } larger)
        {
            book.Warn(book.Part is null ? "warnings.no_design_try" : "warnings.no_design_part_try", governing, larger);
        }
        else
        {
            book.Warn(book.Part is null ? "warnings.no_design" : "warnings.no_design_part", governing, shape);
        }

        if (governing.Remedy.Kind == RemedyKind.Stiffer)
        {
            book.Warn("warnings.too_flexible", Assumptions(governing));
        }
    }

    private void WarnOfStiffening(Stiffening stiffening, Check check)
    {
        var depth = stiffening.Deeper is { } deeper ? new Message("design.deeper", deeper) : new("design.no_deeper");
        var ratio = Math.Round(stiffening.Ratio, 2, MidpointRounding.ToPositiveInfinity);
        book.Warn(
            "warnings.stiffened",
            StrengthBars(stiffening.StrengthCages, check.Remedy.Zone),
            ratio,
            depth,
            Assumptions(check)
        );
    }

    /// <summary>The bars for strength alone in the zone that governs, and over its supports where those have changed.</summary>
    private List<Message> StrengthBars(IReadOnlyDictionary<Place, Cage> cages, Place zone)
    {
        var faces = Faces.Both.Where(face => cages[zone][face].Count > 0);
        List<Message> listed = [new("design.at", faces.Select(face => BarsOf(cages[zone], face)).ToList(), zone)];
        foreach (var (other, cage) in cages)
        {
            var isAtEnd = other.Kind == PlaceKind.Support && Math.Abs(other.Rank - zone.Rank) == 1;
            var hasMoreThanSpan =
                cage.Bars(Face.Top).Sum(set => set.Area) > cages[zone].Bars(Face.Top).Sum(set => set.Area);
            var hasChanged = !cage.Bars(Face.Top).SequenceEqual(choice.Cages[other].Bars(Face.Top));
            if (isAtEnd && hasMoreThanSpan && hasChanged)
            {
                listed.Add(new Message("design.at", BarsOf(cage, Face.Top), other));
            }
        }

        return listed;
    }

    /// <summary>What a check of deflection rests on, with the keys that would change it.</summary>
    private List<Message> Assumptions(Check check)
    {
        var options = beam.Line?.Deflection ?? beam.Forces!.Service!.Options;
        List<Message> assumptions = [];
        if (check.Name == StiffnessModel.LongTermCheck)
        {
            var finishes = options.IsFragile == false ? "design.not_fragile" : "design.fragile";
            var sustained = options.SustainedLive?.Value ?? ServiceState.UsualSustainedShare;
            assumptions.Add(Stated(finishes, options.IsFragile is not null));
            assumptions.Add(
                Stated("design.attached", options.AttachedAfter is not null, options.AttachedAfter?.Value ?? 0)
            );
            assumptions.Add(Stated("design.sustained", options.SustainedLive is not null, sustained));
        }
        else
        {
            assumptions.Add(Stated("design.live_limit", options.IsRoof is not null));
        }

        if (check.Group.At is Place span && beam.Line?.IsCantilever(span.Index) == true)
        {
            var length = options.DoublesCantilever == true ? "design.double_cantilever" : "design.single_cantilever";
            assumptions.Add(Stated(length, options.DoublesCantilever is not null));
        }

        return assumptions;
    }
}
