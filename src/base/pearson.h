/* The Pearson III distribution, with a mean of 0 and a standard deviation of 1. */
#pragma once

/* The value that is exceeded with this probability, from 0 to 1. With no skew it is the normal. */
double sw_pearson_deviate(double skew, double probability);
