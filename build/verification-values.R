# Computes the expected values of "Verify installation" without any of Driftline's code.
# Needs R and its package spc:  Rscript build/verification-values.R > electron/verification/expected.json
library(spc)
set.seed(20)
x <- round(matrix(rnorm(120, 67, 8), ncol = 4) + rep(c(0, 9), c(20, 10)), 1)
m <- rowMeans(x)
ranges <- apply(x, 1, function(row) diff(range(row)))
sds <- apply(x, 1, sd)
z <- (m - 67) / 4
base <- 1:20

# ptukey with infinite degrees of freedom is the distribution of the range of n standard normals.
moment <- function(n, power) {
  integrate(function(w) power * w^(power - 1) * (1 - ptukey(w, n, Inf)), 0, Inf, rel.tol = 1e-10)$value
}
d2 <- function(n) moment(n, 1)
d3 <- function(n) sqrt(moment(n, 2) - d2(n)^2)
c4 <- function(n) sqrt(2 / (n - 1)) * gamma(n / 2) / gamma((n - 1) / 2)
sums <- function(z, start = 0) Reduce(function(s, v) max(0, s + v - 0.5), z, start, accumulate = TRUE)[-1]

upper <- sums(z)
signal <- which(upper > 5)[1]
began <- max(which(upper[1:signal] == 0)) + 1
walk <- c(0, cumsum(z))
y <- -(1 + 2 / log10(0.5)) / 19
fir <- 1 - 0.5^(1 + y * 2)
ewma <- stats::filter(0.2 * m, 0.8, method = "recursive", init = 67)
sameSide <- sapply(seq_along(z), function(t) t >= 8 && abs(sum(sign(z[(t - 7):t]))) == 8)
arl <- function(mu, ...) xcusum.arl(0.5, mu = mu, r = 60, ...)

# Counts and skewed results are drawn after x, which so stays as it was.
tested <- sample(150:250, 30, replace = TRUE)
failed <- rbinom(30, tested, rep(c(0.05, 0.09), c(20, 10)))
colonies <- rpois(30, rep(c(4, 8), c(20, 10)))
skewed <- round(rlnorm(30, 4, 0.6), 1)
over <- function(steps) Reduce(function(s, v) max(0, s + v), steps, 0, accumulate = TRUE)[-1]
p <- sum(failed) / sum(tested)
pError <- sqrt(p * (1 - p) / tested)
u <- sum(colonies) / sum(tested)
learnt <- sapply(3:15, function(t) {
  before <- x[1:(t - 1), 1]
  qnorm(pt(sqrt((t - 1) / t) * (x[t, 1] - mean(before)) / sd(before), t - 2))
})
likelihood <- function(l) (l - 1) * sum(log(skewed)) - 15 * log(var((skewed^l - 1) / l))
# The chain of a binomial sum on the lattice of tenths, for k = 3.6 and h = 6.
moves <- outer(0:60, 0:60, Vectorize(function(from, to) sum(dbinom(0:50, 50, 0.05)[pmax(0, from + 10 * (0:50) - 36) == to])))

values <- c(
  poissonSum = over(colonies - round(4 / log(2), 2))[30],
  binomialSum = over(failed - round(tested * log(0.95 / 0.9) / log(0.1 * 0.95 / (0.05 * 0.9)), 2))[30],
  cLimit = mean(colonies) + 3 * sqrt(mean(colonies)), uLimit = u + 3 * sqrt(u / tested[30]),
  pLimit = p + 3 * pError[30], npLimit = tested[30] * (p + 3 * pError[30]),
  laneyLimit = p + 3 * pError[30] * mean(abs(diff((failed / tested - p) / pError))) / d2(2),
  arlPoisson = pois.cusum.arl(4, 5, 10, 1), arlBinomial = solve(diag(61) - moves, rep(1, 61))[1],
  relativeRangeLimit = mean(100 * ranges / m) * (1 + 3 * d3(4) / d2(4)),
  varianceSum = max(over(sds^2 / 64 - 1.5)), arlVariance = scusum.arl(1.5, 3, 1, 4, r = 100, qm = 60),
  selfStartingSum = max(sums(learnt)),
  logSum = max(sums((log10(skewed) - mean(log10(skewed))) / (mean(abs(diff(log10(skewed)))) / d2(2)))),
  boxCox = optimize(likelihood, c(-5, 5), maximum = TRUE, tol = 1e-9)$maximum,
  d2of2 = d2(2), d2of5 = d2(5), d2of25 = d2(25), d3of2 = d3(2), d3of5 = d3(5), c4of5 = c4(5), c4of25 = c4(25),
  normalTail = pnorm(-3), normalQuantile = qnorm(0.975),
  target = mean(x[base, ]),
  range = mean(ranges[base]) / d2(4), sd = mean(sds[base]) / c4(4), pooled = sqrt(mean(sds[base]^2)),
  overall = sd(x[base, ]), movingRange = mean(abs(diff(x[base, 1]))) / d2(2),
  excluding = mean(x[setdiff(base, c(3, 7)), ]),
  lastUpper = upper[30], leastLower = -max(sums(-z)), signal = signal, began = began,
  newMean = mean(x[began:signal, ]), headStart = sums(z, 2.5)[1],
  firLimit = 5 * fir, mfirLimit = 5 * fir^(4 / 3), gfirLimit = 5 * (1 - 0.5^(((1 - 0.6) / 9 + y) * 3 - y)),
  maskSum = walk[31], maskCrossings = sum(abs(walk[31] - walk[1:30]) > 5 + 0.5 * (30:1)),
  ewma = ewma[30], ewmaLimit = 67 + 3 * 4 * sqrt(0.2 / 1.8 * (1 - 0.8^6)),
  xbarSignals = sum(abs(z) > 3), rangeLimit = 8 * (d2(4) + 3 * d3(4)), sdLimit = 8 * (c4(4) + 3 * sqrt(1 - c4(4)^2)),
  scaleSum = max(sums((sqrt(abs(z)) - 0.822) / 0.349)), eightOnOneSide = which(sameSide)[1],
  cpk = min(100 - mean(x), mean(x) - 40) / 24, pp = 60 / (6 * sd(x)),
  arlInControl = arl(0, h = 5, sided = "two"), arlAtOne = arl(1, h = 5, sided = "two"),
  arlOneSided = arl(0, h = 4), arlHeadStart = arl(1, h = 4, hs = 2),
  arlSteady = xcusum.ad(0.5, 5, 1, r = 60),
  arlEwma = xewma.arl(0.1, 2.814, 0, sided = "two", r = 100), arlXbar = 1 / (2 * pnorm(-3)),
  hFor370 = unname(xcusum.crit(0.5, 370, sided = "two", r = 60))
)
names(values) <- sub("\\..*$", "", names(values))

cat(sprintf('{\n"r": "%s",\n"spc": "%s",\n', getRversion(), packageVersion("spc")))
cat(sprintf('"results": [%s],\n', paste0("[", apply(x, 1, paste, collapse = ", "), "]", collapse = ",\n")))
others <- list(tested = tested, failed = failed, colonies = colonies, skewed = skewed)
cat(sprintf('"others": {%s},\n', paste(sprintf('"%s": [%s]', names(others), sapply(others, toString)), collapse = ",\n")))
cat(sprintf('"values": {\n%s\n}\n}\n', paste(sprintf('"%s": %.13g', names(values), values), collapse = ",\n")))
