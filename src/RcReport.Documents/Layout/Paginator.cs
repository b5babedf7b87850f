namespace RcReport.Documents.Layout;

/// <summary>Fills pages with slices, keeping together those that ask to be.</summary>
internal static class Paginator
{
    public static List<Page> Paginate(IReadOnlyList<Slice> slices)
    {
        List<Page> pages = [new(Text.Empty, [])];
        var y = 0.0;
        void Put(Slice slice)
        {
            y += y > 0 ? slice.SpaceBefore : 0;
            pages[^1].Slices.Add(new(slice, y));
            y += slice.Height;
        }

        for (var i = 0; i < slices.Count; i++)
        {
            if (slices[i].NewPage is { } start)
            {
                pages.RemoveRange(pages.Count - 1, pages[^1].Slices.Count == 0 ? 1 : 0);
                pages.Add(new(start.Subject, []));
                y = 0;
                continue;
            }

            // A chain too long for any page breaks where it must.
            var chain = i > 0 && slices[i - 1].KeepsWithNext ? 0 : ChainHeight(slices, i);
            if (
                y > 0
                && y + (chain is > 0 and <= Paper.BodyHeight ? chain : slices[i].SpaceBefore + slices[i].Height)
                    > Paper.BodyHeight
            )
            {
                pages.Add(new(pages[^1].Subject, []));
                y = 0;
                if (slices[i].Header is { } header)
                {
                    Put(header);
                }
            }

            Put(slices[i]);
        }

        return pages;
    }

    private static double ChainHeight(IReadOnlyList<Slice> slices, int first)
    {
        var height = 0.0;
        for (var i = first; i < slices.Count && slices[i].NewPage is null; i++)
        {
            height += slices[i].SpaceBefore + slices[i].Height;
            if (!slices[i].KeepsWithNext)
            {
                break;
            }
        }

        return height;
    }
}
