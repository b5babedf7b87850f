namespace RcReport.Tests.Audit;

/// <summary>A beam or a column between two joints, along an axis.</summary>
internal sealed record Stick(int First, int Second, int Axis, double Length);

/// <summary>Adds the actions of straight members to a structure in space, whose joints have six freedoms each.</summary>
internal sealed class Sticks(Structure structure, double ec)
{
    public void AddStretch(Stick stick, double area)
    {
        var stiffness = ec * area / stick.Length;
        structure.Add(Element.Spring((6 * stick.First) + stick.Axis, (6 * stick.Second) + stick.Axis, stiffness));
    }

    public Element AddTwist(Stick stick, double torsionConstant)
    {
        var turn = 3 + stick.Axis;
        var stiffness = ec / 2.4 * torsionConstant / stick.Length;
        var element = Element.Spring((6 * stick.First) + turn, (6 * stick.Second) + turn, stiffness);
        structure.Add(element);
        return element;
    }

    public Element AddBending(Stick stick, int deflection, double inertia)
    {
        var turn = 3 + (3 - stick.Axis - deflection);
        var sign = deflection == (stick.Axis + 1) % 3 ? 1 : -1;
        var first = 6 * stick.First;
        var second = 6 * stick.Second;
        int[] freedoms = [first + deflection, first + turn, second + deflection, second + turn];
        var element = Element.Bending(freedoms, sign, ec * inertia, stick.Length);
        structure.Add(element);
        return element;
    }
}
