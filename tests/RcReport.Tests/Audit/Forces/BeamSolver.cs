namespace RcReport.Tests.Audit;

/// <summary>A continuous beam by the stiffness method, with one live case for each span.</summary>
internal sealed class BeamSolver(BeamInput beam)
{
    private readonly List<Element> elements = [];
    private readonly List<Span> spans = [];
    private readonly Structure structure = new([.. beam.Supports.SelectMany(HeldFreedoms)]);

    public BeamLine Solve()
    {
        Assemble();
        AddCase(LoadCase.D, load => load.Case == LoadCase.D);
        foreach (var loaded in beam.Loads.Select(load => load.Span).Distinct())
        {
            AddCase(LoadCase.L, load => load.Case == LoadCase.L && load.Span == loaded);
        }

        foreach (var lateral in new[] { LoadCase.W, LoadCase.E })
        {
            if (beam.Loads.Any(load => load.Case == lateral) || (lateral == LoadCase.E && beam.Sway > 0))
            {
                AddCase(lateral, load => load.Case == lateral);
            }
        }

        return new(beam.Basis, spans) { IsPerimeter = beam.IsPerimeter };
    }

    private static bool[] HeldFreedoms(Support support) =>
        [support.Restraint != Restraint.Free, support.Restraint == Restraint.Fixed];

    private void Assemble()
    {
        var start = 0.0;
        for (var i = 0; i < beam.Spans.Count; i++)
        {
            var length = beam.Spans[i];
            var left = beam.Supports[i];
            var right = beam.Supports[i + 1];
            var shape = beam.Shape.Effective(beam.Basis.Edition, length, length - ((left.Width + right.Width) / 2));
            spans.Add(new(beam.Basis, shape, start, start + length, left, right));
            int[] freedoms = [.. Enumerable.Range(2 * i, 4)];
            elements.Add(Element.Bending(freedoms, 1, beam.Basis.Ec * beam.Shape.Inertia, length));
            structure.Add(elements[i]);
            start += length;
        }

        structure.Eliminate();
    }

    private void AddCase(LoadCase loadCase, Func<BeamLoad, bool> belongs)
    {
        var loads = spans.Select((_, i) => LoadsOn(i, loadCase, belongs)).ToList();
        var clamps = loads.Select(load => load.ClampForces()).ToList();
        if (loadCase == LoadCase.E)
        {
            for (var i = 0; i < 4; i++)
            {
                clamps[0][i] -= elements[0].Stiffness[i][0] * beam.Sway;
            }
        }

        var jointLoads = new double[structure.Size];
        for (var i = 0; i < spans.Count; i++)
        {
            elements[i].Release(clamps[i], jointLoads);
        }

        var movements = structure.Solve(jointLoads);
        for (var i = 0; i < spans.Count; i++)
        {
            var shear = clamps[i][0] + elements[i].Force(0, movements);
            var moment = -(clamps[i][1] + elements[i].Force(1, movements));
            spans[i].Diagrams.Add(new(loadCase, 0, new(moment, shear, TorqueAtLeft(spans[i], loads[i])), loads[i]));
        }
    }

    /// <summary>Every support holds the beam against twisting.</summary>
    private static double TorqueAtLeft(Span span, SpanLoads loads)
    {
        if (span.Left.Restraint == Restraint.Free)
        {
            return 0;
        }

        return span.Right.Restraint == Restraint.Free ? loads.UpTo(span.End - span.Start).Torque : loads.HeldTorque();
    }

    private SpanLoads LoadsOn(int span, LoadCase loadCase, Func<BeamLoad, bool> belongs)
    {
        var loads = new SpanLoads(beam.Spans[span]);
        if (loadCase == LoadCase.D)
        {
            loads.AddUniform(beam.Shape.Area * Basis.UnitWeight);
        }

        foreach (var load in beam.Loads.Where(load => load.Span == span && belongs(load)))
        {
            switch (load.Form)
            {
                case LoadForm.Uniform:
                    loads.AddUniform(load.Size);
                    break;
                case LoadForm.Point:
                    loads.Forces.Add(new(load.At, load.Size * 1e3));
                    break;
                case LoadForm.SpreadTorque:
                    loads.SpreadTorque += load.Size * 1e3;
                    break;
                default:
                    loads.Torques.Add(new(load.At, load.Size * 1e6));
                    break;
            }
        }

        return loads;
    }
}
