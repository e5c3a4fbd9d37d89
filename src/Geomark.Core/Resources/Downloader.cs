using System.IO.Compression;
using System.Net;
using System.Net.Sockets;

namespace Geomark.Resources;

/// <summary>Fetches over HTTP within the limits, and never from a private address unless its host is allowed by name.</summary>
internal sealed class Downloader : IDisposable
{
    private const int MostCodings = 4;

    // The special-purpose ranges of RFC 6890 and its updates that do not lead to the public internet.
    private static readonly IPNetwork[] PrivateNetworks =
    [
        .. new[]
        {
            "0.0.0.0/8", "10.0.0.0/8", "100.64.0.0/10", "127.0.0.0/8", "169.254.0.0/16", "172.16.0.0/12", "192.0.0.0/24",
            "192.168.0.0/16", "198.18.0.0/15", "224.0.0.0/3", "::/96", "64:ff9b:1::/48", "fc00::/7", "fe80::/9", "ff00::/8",
        }.Select(IPNetwork.Parse),
    ];

    private static readonly IPNetwork Nat64 = IPNetwork.Parse("64:ff9b::/96");
    private static readonly IPNetwork SixToFour = IPNetwork.Parse("2002::/16");

    private readonly AccessOptions _options;
    private readonly Limits _limits;
    private readonly HttpClient _client;

    public Downloader(AccessOptions options, Limits limits)
    {
        (_options, _limits) = (options, limits);
        // No proxy: behind one, the address that is checked would be the proxy's and not the target's.
        var handler = new SocketsHttpHandler { ConnectCallback = ConnectAsync, AllowAutoRedirect = false, UseProxy = false, UseCookies = false };
        handler.AutomaticDecompression = DecompressionMethods.GZip | DecompressionMethods.Deflate;
        _client = new HttpClient(handler) { Timeout = Timeout.InfiniteTimeSpan };
        _client.DefaultRequestHeaders.UserAgent.ParseAdd("geomark");
    }

    public static bool IsPrivate(IPAddress address)
    {
        // A gateway takes NAT64 (RFC 6052) and 6to4 (RFC 3056) addresses to the IPv4 address inside them.
        var plain = address.IsIPv4MappedToIPv6 || Nat64.Contains(address) ? address.MapToIPv4()
            : SixToFour.Contains(address) ? new IPAddress(address.GetAddressBytes()[2..6])
            : address;
        return PrivateNetworks.Any(network => network.Contains(plain));
    }

    /// <summary>Copies the body to <paramref name="target"/> and gives the address it finally came from, and for how long it is fresh.</summary>
    /// <exception cref="HttpRequestException">With a message that completes "the link was not followed:".</exception>
    public (Uri Address, TimeSpan? Freshness) Fetch(Uri address, Stream target, CancellationToken cancellation)
    {
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        timeout.CancelAfter(TimeSpan.FromSeconds(Math.Min(_limits.Timeout, 1_000_000)));
        try
        {
            return FetchAsync(address, target, timeout.Token).GetAwaiter().GetResult();
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw new HttpRequestException($"it took over {_limits.Timeout} s; raise that with --limit timeout=N");
        }
        catch (IOException fault) when (fault is HttpIOException || fault.InnerException is SocketException)
        {
            throw new HttpRequestException("the server broke off its answer", fault);
        }
        catch (InvalidDataException fault)
        {
            throw new HttpRequestException("the server's compressed answer is damaged", fault);
        }
    }

    public void Dispose() => _client.Dispose();

    /// <summary>What is left of the lifetime that an answer states; null if it states none (RFC 9111, 4.2.1 and 4.2.3).</summary>
    public static TimeSpan? FreshnessOf(HttpResponseMessage response)
    {
        var headers = response.Headers;
        // The server's own clock dates its Expires. One that is no date has the earliest value here, and so has passed.
        var lifetime = headers.CacheControl?.MaxAge ?? (response.Content.Headers.Expires - (headers.Date ?? DateTimeOffset.UtcNow));
        return lifetime - (headers.Age ?? TimeSpan.Zero) is not { } left ? null
            : left < TimeSpan.Zero || headers.CacheControl is { NoCache: true, NoCacheHeaders.Count: 0 } ? TimeSpan.Zero : left;
    }

    // The handler undoes only the last coding, and knows no x-gzip (RFC 9110, 8.4). Servers also put words such as utf-8 there, which mean none.
    private static Stream Decoded(Stream body, ICollection<string> codings) => codings.Count > MostCodings
        ? throw new HttpRequestException("the server packed it again and again")
        : codings.Reverse().Aggregate(body, (packed, coding) => coding.ToUpperInvariant() switch
        {
            "GZIP" or "X-GZIP" => new GZipStream(packed, CompressionMode.Decompress),
            "DEFLATE" => new ZLibStream(packed, CompressionMode.Decompress),
            "BR" or "ZSTD" or "COMPRESS" or "X-COMPRESS" => throw new HttpRequestException($"the server packed it as {coding}, which was not asked for"),
            _ => packed,
        });

    private async Task<(Uri, TimeSpan?)> FetchAsync(Uri address, Stream target, CancellationToken cancellation)
    {
        for (var redirects = 0; redirects <= _limits.Redirects; redirects++)
        {
            if (address.Scheme is not ("http" or "https"))
                throw new HttpRequestException($"it redirects to {Quote.Of(address.AbsoluteUri)}, which is not a web address");
            using var response = await _client.GetAsync(address, HttpCompletionOption.ResponseHeadersRead, cancellation).ConfigureAwait(false);
            if ((int)response.StatusCode is (>= 300 and <= 303) or 307 or 308 && response.Headers.Location is { } next)
            {
                address = Uri.TryCreate(address, next, out var moved) ? moved : throw new HttpRequestException("it redirects to an address that is not valid");
                continue;
            }
            // A note that it is in the making (202), no body (204, 205) or a part of one (206) is not the document (RFC 9110, 15.3).
            if (!response.IsSuccessStatusCode || (int)response.StatusCode is 202 or (>= 204 and <= 206))
                throw new HttpRequestException($"the server answered {(int)response.StatusCode}", null, response.StatusCode);
            if (response.Content.Headers.ContentLength > _limits.Download)
                throw TooLong();
            using var body = Decoded(await response.Content.ReadAsStreamAsync(cancellation).ConfigureAwait(false), response.Content.Headers.ContentEncoding);
            var buffer = new byte[1 << 16];
            long length = await body.ReadAtLeastAsync(buffer, XmlCharset.HeadLength, throwOnEndOfStream: false, cancellation).ConfigureAwait(false);
            target.Write(XmlCharset.Declared(buffer[..(int)length], response.Content.Headers.ContentType));
            for (int count; length <= _limits.Download && (count = await body.ReadAsync(buffer, cancellation).ConfigureAwait(false)) > 0; length += count)
                target.Write(buffer, 0, count);
            return length > _limits.Download ? throw TooLong() : (address, FreshnessOf(response));
        }
        throw new HttpRequestException($"it redirects more than {_limits.Redirects} times; raise that with --limit redirects=N");
    }

    private HttpRequestException TooLong() => new($"it is over {_limits.Download} bytes long; raise that with --limit download=N");

    // The addresses that are checked are the ones connected to, so a second DNS answer cannot slip past.
    private async ValueTask<Stream> ConnectAsync(SocketsHttpConnectionContext context, CancellationToken cancellation)
    {
        var host = context.DnsEndPoint.Host;
        var addresses = await Dns.GetHostAddressesAsync(host, cancellation).ConfigureAwait(false);
        if (!_options.AllowedHosts.Contains(host, StringComparer.OrdinalIgnoreCase) && addresses.Any(IsPrivate))
            throw new HttpRequestException($"its address is private; pass --allow-host {host} to reach it");
        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp);
        try
        {
            await socket.ConnectAsync(addresses, context.DnsEndPoint.Port, cancellation).ConfigureAwait(false);
            return new NetworkStream(socket, ownsSocket: true);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }
}
