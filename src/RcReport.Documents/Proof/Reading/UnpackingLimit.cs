using System.IO.Compression;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Tokens;

namespace RcReport.Documents.Proof.Reading;

/// <summary>A PDF's attachments, or one of its pages, unpack to more than <see cref="UnpackingLimit.Megabytes"/>.</summary>
internal sealed class UnpackedSizeException : IOException;

/// <summary>PdfPig's own filters, which stop once they have unpacked too much.</summary>
internal sealed class UnpackingLimit : IFilterProvider
{
    public const int Megabytes = 1000;

    private long unpackedBytes;

    /// <summary>Stays set, since the library reads on past some streams that fail.</summary>
    private bool isExceeded;

    public void StartAgain() => unpackedBytes = 0;

    public void ThrowIfExceeded()
    {
        if (isExceeded)
        {
            throw new UnpackedSizeException();
        }
    }

    public IReadOnlyList<IFilter> GetFilters(DictionaryToken dictionary) =>
        Limited(DefaultFilterProvider.Instance.GetFilters(dictionary));

    public IReadOnlyList<IFilter> GetNamedFilters(IReadOnlyList<NameToken> names) =>
        Limited(DefaultFilterProvider.Instance.GetNamedFilters(names));

    public IReadOnlyList<IFilter> GetAllFilters() => Limited(DefaultFilterProvider.Instance.GetAllFilters());

    private IFilter[] Limited(IReadOnlyList<IFilter> filters) =>
        [.. filters.Select(filter => filter.IsSupported ? new CountedFilter(filter, this) : filter)];

    private void Count(int bytes)
    {
        unpackedBytes += bytes;
        isExceeded |= unpackedBytes > Megabytes * 1_000_000L;
        ThrowIfExceeded();
    }

    /// <summary>Counts a deflated stream without keeping it.</summary>
    private void Measure(Memory<byte> packed)
    {
        const int ZlibHeaderLength = 2;
        var deflated = packed[Math.Min(ZlibHeaderLength, packed.Length)..].ToArray();
        using var stream = new DeflateStream(new MemoryStream(deflated), CompressionMode.Decompress);
        var buffer = new byte[64 * 1024];
        try
        {
            for (var read = stream.Read(buffer); read > 0; read = stream.Read(buffer))
            {
                Count(read);
            }
        }
        catch (InvalidDataException)
        {
            // What to make of a damaged stream is the library's to decide.
        }
    }

    /// <summary>A filter whose output counts toward the limit. A deflated stream is counted before it is unpacked.</summary>
    private sealed class CountedFilter(IFilter filter, UnpackingLimit limit) : IFilter
    {
        public bool IsSupported => true;

        public Memory<byte> Decode(
            Memory<byte> input,
            DictionaryToken streamDictionary,
            IFilterProvider filterProvider,
            int filterIndex
        )
        {
            var isDeflated = filter is FlateFilter;
            if (isDeflated)
            {
                limit.Measure(input);
            }

            var output = filter.Decode(input, streamDictionary, filterProvider, filterIndex);
            limit.Count(isDeflated ? 0 : output.Length);
            return output;
        }
    }
}
